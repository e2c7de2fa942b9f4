// The instances of the paper's section 5. Each is a list of [start, end] with distinct endpoints.
export { ageev } from './ageev';
export { kostochka } from './kostochka';
export { random } from './random';
