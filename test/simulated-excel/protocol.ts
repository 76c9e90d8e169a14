/** Runs the batch that office.js sends at each `context.sync()` against an object model. */
import { Collection } from "./api/collection";
import { Range } from "./api/range";
import { RangeAreas } from "./api/range-areas";
import { ExcelError, fail } from "./excel-error";

const ActionType = { instantiate: 1, query: 2, method: 3, set: 4, trace: 5 } as const;
const PathType = { root: 1, new: 2, method: 3, property: 4, indexer: 5, reference: 6 } as const;

interface Step {
  readonly Name: string;
  readonly ArgumentInfo?: { readonly Arguments?: unknown[]; readonly ReferencedObjectPathIds?: number[] };
}

interface ObjectPath extends Step {
  readonly ObjectPathType: number;
  readonly ParentObjectPathId: number;
}

interface Action extends Step {
  readonly Id: number;
  readonly ActionType: number;
  readonly ObjectPathId: number;
  readonly QueryInfo?: { readonly Select?: string[] };
}

export interface Batch {
  /** The same for all the batches of one `Excel.run({ mergeUndoGroup: true })`. */
  readonly UndoGroup?: string;
  readonly Actions: readonly Action[];
  readonly ObjectPaths: Readonly<Record<number, ObjectPath>>;
}

type Members = Record<string, unknown>;

function member(object: Members, name: string): string {
  if (/^[A-Z_]/.test(name) && name in object) return name;
  throw new Error(`${object.constructor.name}.${name} is not simulated.`);
}

function changesAnything(actions: Batch["Actions"], paths: Batch["ObjectPaths"]): boolean {
  const isChange = ({ Name }: Step): boolean => /^(?:Add|Clear|Delete|Set[A-Z]|Freeze)/.test(Name);
  return (
    actions.some((action) => action.ActionType === ActionType.set || isChange(action)) ||
    Object.values(paths).some(isChange)
  );
}

export class Session {
  /** The ranges that office.js has asked Excel to keep between batches, and not yet released. */
  readonly references = new Map<string, object>();
  private readonly referenceIds = new WeakMap<object, string>();
  private lastReference = 0;
  undoSteps = 0;
  private lastUndoGroup?: string;

  constructor(
    private readonly workbook: object,
    /** The objects that office.js may create, by name. */
    private readonly services: Readonly<Record<string, object>>,
    private readonly onFault: (fault: string) => void,
  ) {}

  /** As in Excel, a failing action ends the batch and those before it stand. */
  run({ Actions, ObjectPaths, UndoGroup }: Batch): object {
    if (changesAnything(Actions, ObjectPaths)) {
      if (UndoGroup === undefined || UndoGroup !== this.lastUndoGroup) this.undoSteps++;
      this.lastUndoGroup = UndoGroup;
    }
    const objects = new Map<number, Members | null>();
    const argumentsOf = ({ ArgumentInfo: info }: Step): unknown[] =>
      info?.Arguments?.map((value, index) =>
        info.ReferencedObjectPathIds?.[index] ? resolve(value as number) : value,
      ) ?? [];
    const resolve = (id: number): Members | null => {
      const path = ObjectPaths[id];
      if (!objects.has(id)) {
        objects.set(id, this.follow(path, () => resolve(path.ParentObjectPathId), argumentsOf(path)) as Members | null);
      }
      return objects.get(id) ?? null;
    };

    const Results: object[] = [];
    const TraceIds: number[] = [];
    for (const [ActionIndex, action] of Actions.entries()) {
      try {
        if (action.ActionType === ActionType.trace) {
          TraceIds.push(action.Id);
          Results.push({ ActionId: action.Id });
          continue;
        }
        const target = resolve(action.ObjectPathId);
        const Value = target && this.perform(action, target, argumentsOf(action));
        if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
      } catch (error) {
        if (!(error instanceof ExcelError)) this.onFault(String(error));
        const Code = error instanceof ExcelError ? error.code : "NotImplemented";
        return {
          Error: { Code, Message: (error as Error).message, ActionIndex },
          ProcessedResults: { Results },
          TraceIds,
        };
      }
    }
    return { Results, TraceIds };
  }

  private follow(path: ObjectPath, findParent: () => Members | null, values: unknown[]): unknown {
    if (path.ObjectPathType === PathType.root) return this.workbook;
    if (path.ObjectPathType === PathType.reference) return this.references.get(path.Name) ?? fail("InvalidReference");
    if (path.ObjectPathType === PathType.new) return this.services[member(this.services, path.Name)];
    const parent = findParent();
    if (parent === null) return null;
    if (path.ObjectPathType === PathType.property) return parent[member(parent, path.Name)];
    return this.call(parent, path.ObjectPathType === PathType.indexer ? "GetItem" : path.Name, values);
  }

  private perform(action: Action, target: Members, values: unknown[]): unknown {
    switch (action.ActionType) {
      case ActionType.instantiate:
        return this.identity(target);
      case ActionType.query:
        return this.query(target, action.QueryInfo?.Select ?? []);
      case ActionType.method:
        return this.call(target, action.Name, values);
      case ActionType.set:
        target[member(target, action.Name)] = values[0];
        return undefined;
      default:
        throw new Error(`Action type ${action.ActionType} is not simulated.`);
    }
  }

  private call(target: Members, name: string, values: unknown[]): unknown {
    if (name === "_RemoveReference") return void this.references.delete(values[0] as string);
    if (name === "_KeepReference" && (target instanceof Range || target instanceof RangeAreas)) {
      const id = `reference${++this.lastReference}`;
      this.references.set(id, target);
      return void this.referenceIds.set(target, id);
    }
    return (target[member(target, name)] as (...values: unknown[]) => unknown)(...values);
  }

  /** How a later batch can name the object. */
  private identity(target: Members): object {
    return { _ReferenceId: this.referenceIds.get(target), Id: target.Id, _Id: target._Id };
  }

  /** `paths` are like `name` or `protection/protected`. */
  private query(target: Members, paths: readonly string[]): object {
    if (paths.length === 0) throw new Error("Loading every property is not simulated.");
    if (target instanceof Collection) {
      return { _Items: target.items().map((item: object) => this.query(item as Members, paths)) };
    }
    const result: Members = { ...this.identity(target) };
    for (const head of new Set(paths.map((path) => path.split("/")[0]))) {
      const name = member(target, head[0].toUpperCase() + head.slice(1));
      const rest = paths.filter((path) => path.startsWith(`${head}/`)).map((path) => path.slice(head.length + 1));
      result[name] = rest.length > 0 ? this.query(target[name] as Members, rest) : target[name];
    }
    return result;
  }
}
