/** pdf.js saves a graphics state by inheriting from it. Every state then has a shape of its own, which slows V8. */

interface TextState {
  textMatrix: number[];
  textLineMatrix: number[];
  fontMatrix: number[];
  clone(): TextState;
}

interface EvalState {
  pathBuffer: number[];
  pathMinMax: Float32Array;
  clone(options?: { newPath?: boolean }): EvalState;
}

export interface StateInternals {
  TextState: { new (): TextState; prototype: TextState };
  EvalState: { new (): EvalState; prototype: EvalState };
}

export function copyStatesFlat({ TextState, EvalState }: StateInternals): void {
  TextState.prototype.clone = function () {
    const copy = Object.assign(new TextState(), this);
    copy.textMatrix = this.textMatrix.slice();
    copy.textLineMatrix = this.textLineMatrix.slice();
    copy.fontMatrix = this.fontMatrix.slice();
    return copy;
  };

  EvalState.prototype.clone = function (options) {
    const copy = new EvalState();
    const { pathBuffer, pathMinMax } = options?.newPath ? copy : this;
    return Object.assign(copy, this, { pathBuffer, pathMinMax });
  };
}
