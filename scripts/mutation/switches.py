"""Writing all mutants of a file into it, each behind a switch that is set when the program runs.

The expression around a mutant becomes a `match` on the variable MUTANT, with one arm for the
expression as it is, and one for the text that cargo-mutants would give it.
"""

from dataclasses import dataclass, field

import tree_sitter_rust
from tree_sitter import Language, Node, Parser

from listing import Mutant

# With MUTANT unset, this appends to MUTANT_LOG the number of each switch that is reached.
SWITCH = b"""
fn mutant(switch: usize, number: u32) -> u32 {
    use std::sync::{LazyLock, atomic::AtomicBool, atomic::Ordering::Relaxed};
    static ACTIVE: LazyLock<u32> =
        LazyLock::new(|| std::env::var("MUTANT").map_or(0, |text| text.parse().unwrap()));
    static SEEN: [AtomicBool; %d] = [const { AtomicBool::new(false) }; %d];
    if *ACTIVE == 0 && !SEEN[switch].load(Relaxed) {
        SEEN[switch].store(true, Relaxed);
        if let Some(path) = std::env::var_os("MUTANT_LOG") {
            let mut log = std::fs::OpenOptions::new().append(true).open(path).unwrap();
            std::io::Write::write_all(&mut log, format!("{number}\\n").as_bytes()).unwrap();
        }
    }
    *ACTIVE
}
"""

AROUND = {"MatchArm": "match_expression", "StructField": "struct_expression"}


@dataclass
class Switch:
    """An expression or a function's body, and the mutants in it by their numbers."""

    node: Node
    mutants: dict[int, Mutant] = field(default_factory=dict)

    @property
    def number(self) -> int:
        """That of its first mutant. The others follow it."""
        return min(self.mutants)


def host(root: Node, mutant: Mutant) -> Node | None:
    """Find what a switch for this mutant would replace, if it can have one."""
    node = root.descendant_for_byte_range(mutant.start, mutant.end)
    assert node is not None
    if mutant.genre == "FnValue":
        function = ancestor(node, "function_item")
        returned = function.child_by_field_name("return_type")
        # The arms of a match have one type.
        is_opaque = returned is not None and b"impl " in (returned.text or b"")
        return None if is_opaque else function.child_by_field_name("body")
    if mutant.genre in AROUND:
        return ancestor(node, AROUND[mutant.genre])
    if mutant.genre != "MatchArmGuard":
        node = parent(node)
    # Another operator may bind otherwise, so the whole chain of operators is replaced.
    while parent(node).type == "binary_expression":
        node = parent(node)
    return None if node.type == "let_chain" else node


def parent(node: Node) -> Node:
    """Give the parent of any node but the root."""
    assert node.parent is not None
    return node.parent


def ancestor(node: Node, kind: str) -> Node:
    """Give the innermost node of this kind that holds `node`."""
    return node if node.type == kind else ancestor(parent(node), kind)


def place(source: bytes, mutants: list[Mutant], first: int) -> list[Switch]:
    """Give the switches of one file, outermost first, with mutants numbered from `first`."""
    root = Parser(Language(tree_sitter_rust.language())).parse(source).root_node
    hosts: dict[Node, list[Mutant]] = {}
    for mutant in mutants:
        if (node := host(root, mutant)) is not None:
            hosts.setdefault(node, []).append(mutant)
    switches = []
    for node in sorted(hosts, key=lambda node: (node.start_byte, -node.end_byte)):
        switches.append(Switch(node, dict(enumerate(hosts[node], first))))
        first += len(hosts[node])
    return switches


class Rewritten:
    """A file with its switches. The mutants that are `left_out` get no arm."""

    def __init__(self, source: bytes, switches: list[Switch], left_out: set[Mutant]) -> None:
        self.source = source
        self.left_out = left_out
        self.waiting = [it for it in switches if not left_out.issuperset(it.mutants.values())]
        self.text = bytearray(b"#![allow(warnings)]\n")
        # Where each arm and each whole switch stands in `text`, innermost first.
        self.arms: list[tuple[range, Mutant]] = []
        self.switches: list[tuple[range, Switch]] = []
        count = len(self.waiting)
        self.copy(0, len(source))
        self.text += SWITCH % (count, count)

    def copy(self, start: int, end: int) -> None:
        """Copy a part of the source, with the switches in it."""
        while self.waiting and self.waiting[0].node.start_byte < end:
            switch = self.waiting.pop(0)
            self.text += self.source[start : switch.node.start_byte]
            self.write(switch)
            start = switch.node.end_byte
        self.text += self.source[start:end]

    def write(self, switch: Switch) -> None:
        """Write one switch. The arm as it was comes first, and so decides the type."""
        node, begun = switch.node, len(self.text)
        brackets = {"block": b"{}", "match_expression": b"  "}.get(node.type, b"()")
        self.text += brackets[:1] + b"match mutant(%d, %d) {" % (len(self.waiting), switch.number)
        self.text += b" ..%d | %d.. => " % (switch.number, max(switch.mutants) + 1)
        self.copy(node.start_byte, node.end_byte)
        for number, mutant in switch.mutants.items():
            if mutant not in self.left_out:
                self.text += b",\n"
                arm = len(self.text)
                self.text += b"%d => " % number + self.source[node.start_byte : mutant.start]
                self.text += mutant.replacement + self.source[mutant.end : node.end_byte]
                self.arms.append((range(arm, len(self.text)), mutant))
        self.text += b",\n_ => unreachable!() }" + brackets[1:]
        self.switches.append((range(begun, len(self.text)), switch))
