/** 47 CFR 2.926: a grantee code, which never holds 0 or 1, then a product code. */
const GRANTEE_CODE = '[A-Z][A-Z2-9]{2}|[2-9][A-Z2-9]{4}';
const PRODUCT_CODE = '[A-Z0-9-]{1,14}';
const FCC_ID = new RegExp(`^(${GRANTEE_CODE})(${PRODUCT_CODE})$`);

export const isWellFormedFccId = (id: string): boolean => FCC_ID.test(id);
