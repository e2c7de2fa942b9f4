// The instances of the paper's section 5. Each is a list of [start, end] with distinct endpoints.
export { ageev } from '../core/instances/ageev';
export { kostochka } from '../core/instances/kostochka';
export { random } from '../core/instances/random';
