import type { Highs, ModelData } from "highs";

type Model = ReturnType<Highs["createModel"]>;

/**
 * HiGHS for work that may run inside a MILP's callback, where freeing any model resets the task scheduler under that
 * MILP. A model that is disposed of is kept for the next that is asked for, and all are freed at the end.
 */
export class ModelPool {
  readonly highs: Highs;
  private readonly idle = new Set<Model>();
  private readonly frees: (() => void)[] = [];

  constructor(private readonly real: Highs) {
    const createModel = (data?: ModelData): Model => this.take(data);
    const withModel = <Result>(data: ModelData, operation: (model: Model) => Result): Result => {
      const model = this.take(data);
      try {
        return operation(model);
      } finally {
        model.dispose();
      }
    };
    this.highs = { ...real, createModel, withModel } as Highs;
  }

  dispose(): void {
    for (const free of this.frees) free();
  }

  private take(data?: ModelData): Model {
    const [model = this.create()] = this.idle;
    if (this.idle.delete(model)) model.clear();
    if (data) model.passModel(data);
    return model;
  }

  private create(): Model {
    const model = this.real.createModel();
    this.frees.push(model.dispose.bind(model));
    model.dispose = () => void this.idle.add(model);
    return model;
  }
}
