// A failed allocation leaves the binding as a plain error, which would pass for a refused argument.
import { CircleColoringError } from '../core/errors';

/** What `std::bad_alloc` says in the GNU, LLVM and Microsoft libraries. */
const BAD_ALLOC = /^(std::bad_alloc|bad allocation)$/;

type Solver = { dispose(): void };

/** The same class, whose methods fail with `SOLVER_FAILED` when memory runs out. */
export function reportingMemory<Class extends new () => Solver>(name: string, Native: Class): Class {
  const Base: new () => Solver = Native;
  class Reporting extends Base {}
  for (const method of methodsOf(Base.prototype)) {
    Object.defineProperty(Reporting.prototype, method, {
      value(this: Solver, ...args: unknown[]) {
        try {
          return Base.prototype[method].apply(this, args);
        } catch (cause) {
          if (!BAD_ALLOC.test((cause as Error | undefined)?.message ?? '')) throw cause;
          // It was stopped half way through a change, so it cannot be used again.
          this.dispose();
          throw new CircleColoringError('SOLVER_FAILED', `${name} ran out of memory`, { cause });
        }
      },
    });
  }
  return Reporting as Class;
}

function methodsOf(prototype: object): Set<string> {
  if (prototype === Object.prototype) return new Set();
  const own = Object.getOwnPropertyNames(prototype).filter((name) => name !== 'constructor');
  return new Set([...own, ...methodsOf(Object.getPrototypeOf(prototype))]);
}
