import type { Z3_context, Z3_solver } from 'z3-solver';
import { type Api, loadZ3 } from './load-z3.js';
import type { Script } from './script.js';

/** `values` has the script's numbers. One that is irrational is cut short, and ends in a question mark. */
export type Answer = 'unsatisfiable' | 'unknown' | { readonly values: Readonly<Record<string, string>> };

/** In Z3's own count of work, which is the same under any load. A time limit would not be. */
const WORK_LIMIT = 3_000_000;

// Z3 takes half a second and 200 MB to start, so it is loaded at the first question.
let started: Promise<Api> | undefined;

function valuesOf(z3: Api, context: Z3_context, solver: Z3_solver, { unknowns }: Script): Record<string, string> {
  const model = z3.solver_get_model(context, solver);
  z3.model_inc_ref(context, model);
  const values = unknowns.map(({ name, isInteger }): [string, string] => {
    const sort = isInteger ? z3.mk_int_sort(context) : z3.mk_real_sort(context);
    const value = z3.model_eval(context, model, z3.mk_const(context, z3.mk_string_symbol(context, name), sort), true);
    if (value === null) throw new Error(`Z3 gave no value for ${name}`);
    const isIrrational = z3.is_algebraic_number(context, value);
    return [
      name,
      isIrrational ? z3.get_numeral_decimal_string(context, value, 9) : z3.get_numeral_string(context, value),
    ];
  });
  return Object.fromEntries(values);
}

/** Each question has a fresh context, so that no answer depends on what was asked before. Ask one at a time. */
export async function ask(script: Script, work: number = WORK_LIMIT): Promise<Answer> {
  const z3 = await (started ??= loadZ3());
  const config = z3.mk_config();
  z3.set_param_value(config, 'rlimit', String(work));
  const context = z3.mk_context(config);
  try {
    const solver =
      script.reading === 'linear'
        ? z3.mk_simple_solver(context)
        : z3.mk_solver_from_tactic(context, z3.mk_tactic(context, 'qfnra-nlsat'));
    z3.solver_inc_ref(context, solver);
    z3.solver_from_string(context, solver, script.text);
    const error = z3.get_error_code(context);
    if (Number(error) !== 0) throw new Error(`Z3 refused the formula: ${z3.get_error_msg(context, error)}`);
    const status = z3.check(context, solver);
    if (status <= 0) return status < 0 ? 'unsatisfiable' : 'unknown';
    return { values: valuesOf(z3, context, solver, script) };
  } finally {
    z3.del_context(context);
    z3.del_config(config);
  }
}
