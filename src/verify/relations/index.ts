import { groupBy } from '../../model/lists.js';
import type { Role } from '../../model/records.js';
import { DISH_RELATIONS } from './dishes.js';
import { EXCLUSION_RELATIONS } from './exclusion.js';
import { EXEMPTION_RELATIONS } from './exemptions.js';
import { FAR_FIELD_RELATIONS } from './far-field.js';
import type { Relation } from './relation.js';
import { SHARE_RELATIONS } from './shares.js';
import { SOURCE_RELATIONS } from './sources.js';

/** Where two relations account for a number equally well, the earlier one does. */
const RELATIONS: readonly Relation[] = [
  ...SOURCE_RELATIONS,
  ...EXCLUSION_RELATIONS,
  ...EXEMPTION_RELATIONS,
  ...FAR_FIELD_RELATIONS,
  ...DISH_RELATIONS,
  ...SHARE_RELATIONS,
];

const BY_RESULT = groupBy(RELATIONS, ({ result }) => result);

export const relationsGiving = (role: Role): readonly Relation[] => BY_RESULT.get(role) ?? [];
