"""Adds calls to a program that tell what it does. Each takes the place of the code that it is about."""

import ast


def hook(name: str, at: ast.AST, *arguments: ast.expr) -> ast.expr:
    return ast.copy_location(ast.Call(ast.Name(f"__{name}__", ast.Load()), [*arguments], []), at)


def statement(value: ast.expr) -> ast.stmt:
    return ast.copy_location(ast.Expr(value), value)


def with_reasons(test: ast.expr) -> ast.expr:
    """Each part tells which code to name if it is true, and which if it is false."""
    whole = ast.unparse(test)
    if not isinstance(test, ast.BoolOp):
        return hook("reason", test, test, ast.Constant(whole), ast.Constant(whole))
    for at, part in enumerate(test.values):
        names = [whole, ast.unparse(part)][:: 1 if isinstance(test.op, ast.And) else -1]
        test.values[at] = hook("reason", part, part, *map(ast.Constant, names))
    return test


class Counted(ast.NodeTransformer):
    """Every round of a loop and every call spends one of the budget."""

    def visit_loop(self, node: ast.For | ast.While | ast.FunctionDef) -> ast.AST:
        self.generic_visit(node)
        node.body.insert(0, statement(hook("tick", node)))
        return node

    visit_For = visit_While = visit_FunctionDef = visit_loop

    def visit_comprehension(self, node: ast.comprehension) -> ast.AST:
        self.generic_visit(node)
        node.ifs.insert(0, hook("tick", node.iter))
        return node


class Traced(ast.NodeTransformer):
    """Every statement of a function reports once it has run."""

    is_in_function = False

    def report(self, event: str, at: ast.AST, *value: ast.expr) -> ast.expr:
        call = ast.Name("__call__", ast.Load())
        return hook("step", at, ast.Constant(event), call, ast.Constant(at.lineno), *value)

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST:
        if ast.get_docstring(node) is not None:
            del node.body[0]
        was_in_function, self.is_in_function = self.is_in_function, True
        self.generic_visit(node)
        self.is_in_function = was_in_function
        begin = ast.Assign([ast.Name("__call__", ast.Store())], hook("begin", node))
        node.body[:0] = [ast.copy_location(begin, node), statement(self.report("enter", node))]
        return node

    def visit(self, node: ast.AST) -> ast.AST | list[ast.AST]:
        super().visit(node)
        match node if self.is_in_function else None:
            case ast.If() | ast.While():
                node.test = self.report("test", node.test, with_reasons(node.test))
            case ast.For():
                node.body.insert(0, statement(self.report("round", node)))
            case ast.Return():
                node.value = self.report("return", node, node.value or ast.Constant(None))
            case ast.Break() | ast.Continue() | ast.Pass():
                return [statement(self.report("statement", node)), node]
            case ast.Assign() | ast.AugAssign() | ast.AnnAssign() | ast.Expr() | ast.Delete():
                return [node, statement(self.report("statement", node))]
        return node


def instrument(source: str, file: str, is_traced: bool) -> ast.Module:
    tree = ast.parse(source, file)
    if is_traced:
        Traced().visit(tree)
    return ast.fix_missing_locations(Counted().visit(tree))
