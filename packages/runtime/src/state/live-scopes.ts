import { LiveScope, type LiveScopes } from "@xs-lang/core/internal";
import { Locals, type ScopeWatcher, type Shelved } from "./locals.js";
import type { Scopes } from "./scopes.js";

/** Gives each scope one handle, when it is first asked for. */
export class ScopeHandles implements LiveScopes {
  private readonly outermost: TopScope;
  private top: TopScope;

  constructor(private readonly scopes: Scopes) {
    this.outermost = new TopScope(scopes);
    this.top = this.outermost;
  }

  current(): LiveScope {
    const { depth, locals } = this.scopes;
    if (depth === 0) return this.top;
    const known = locals.watchers.at(-1);
    if (known instanceof LocalScope && known.id === depth) return known;
    const scope = new LocalScope(this.scopes, locals, depth);
    locals.watchers.push(scope);
    return scope;
  }

  open(): () => void {
    const outer = this.scopes.open();
    return () => this.scopes.closeTo(outer);
  }

  /** For a file that runs apart, and so has a top level of its own. Gives the function that closes that. */
  replaceTop(): () => void {
    const outer = this.top;
    const inner = new TopScope(this.scopes);
    this.top = inner;
    return () => {
      inner.isOpen = false;
      this.top = outer;
    };
  }

  /** Closes what a stopped run left open. */
  reset(): void {
    this.scopes.locals.closeWatchers(0);
    this.top = this.outermost;
  }
}

class TopScope extends LiveScope {
  isOpen = true;

  constructor(private readonly scopes: Scopes) {
    super(0);
  }

  enter(): () => void {
    const outer = this.scopes.switchTo(new Locals());
    return () => this.scopes.switchTo(outer);
  }
}

class LocalScope extends LiveScope implements ScopeWatcher {
  isOpen = true;
  /** Set while code runs in a scope further out. */
  private shelf: Shelf | undefined = undefined;

  constructor(
    private readonly scopes: Scopes,
    private readonly locals: Locals,
    depth: number,
  ) {
    super(depth);
  }

  enter(): () => void {
    const leaveOuter = this.shelf ? this.bringBack(this.shelf) : this.switchLocals();
    const inner: Shelf = { base: this, content: this.locals.shelveAbove(this.id) };
    LocalScope.mark(inner, inner);
    return () => {
      this.unshelve(inner);
      leaveOuter();
    };
  }

  private switchLocals(): () => void {
    const { scopes, locals } = this;
    if (scopes.locals === locals) return () => {};
    const outer = scopes.switchTo(locals);
    return () => scopes.switchTo(outer);
  }

  private bringBack(shelf: Shelf): () => void {
    const leaveBase = shelf.base.enter();
    this.unshelve(shelf);
    return () => {
      shelf.content = this.locals.shelveAbove(shelf.base.id);
      LocalScope.mark(shelf, shelf);
      leaveBase();
    };
  }

  private unshelve(shelf: Shelf): void {
    this.locals.unshelve(shelf.content);
    LocalScope.mark(shelf, undefined);
  }

  private static mark({ content }: Shelf, place: Shelf | undefined): void {
    for (const watcher of content.watchers) if (watcher instanceof LocalScope) watcher.shelf = place;
  }
}

/** The scopes that were open inside `base` when it was entered. */
interface Shelf {
  readonly base: LocalScope;
  content: Shelved;
}
