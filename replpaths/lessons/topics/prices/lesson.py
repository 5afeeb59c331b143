"""Vickrey prices: what each edge of P is paid, why its owner bids the truth, and the most vital edge."""

from replpaths.applications import vickrey
from replpaths.lessons.narration import paper
from replpaths.lessons.narration.candidate_list import answer_cells
from replpaths.lessons.narration.edge_table import Tally
from replpaths.lessons.narration.phrases import count, listed, unbroken
from replpaths.lessons.narration.questions import length_question
from replpaths.lessons.narration.tables import Row, row
from replpaths.lessons.narration.views import toned
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Cell, Explain, Line, Question, Table
from replpaths.solvers import recursive
from replpaths.solvers.options import Options

MAIN_EDGES = 10  # later ones are finer steps

CODE = (
    Line("buy", "take bids; buy the shortest path P"),
    Line("replace", "find all replacement paths"),
    Line("edges", "for each edge of P:"),
    Line("extra", "extra = replacement − length of P", 1),
    Line("price", "price = extra + the edge's bid", 1),
    Line("total", "pay every price"),
    Line("vital", "most vital: the largest extra"),
)


def tell(board: Board, settings: Settings) -> None:
    board.answers = recursive.solve(board.problem, Options())
    auction = Auction(board)
    board.chapter = "The auction"
    auction.introduce()
    if auction.priced:
        example = max(auction.priced, key=auction.extra)  # it leaves the most room for other bids
        auction.derive(example)
        board.chapter = "Why bid the truth"
        auction.try_bids(example)
    board.chapter = "Every price"
    auction.price_all()
    board.chapter = "The bill"
    auction.total()
    auction.most_vital()
    auction.tally.draw()
    board.show(
        "One replacement-paths run priced all of P, where the plain method searches again for each edge. "
        "Theorem 3 bounds that run by Õ(M·n^ω); the products here are cubic, so ω = 3."
    )


class Auction:
    def __init__(self, board: Board) -> None:
        self.board, self.say, self.problem = board, board.say, board.problem
        self.arcs, self.length = self.problem.P_arcs, self.problem.length
        self.costs: list[int] = self.problem.network.weight[self.arcs].tolist()
        prices = vickrey.prices(self.problem, board.answers)
        self.priced = {p: price for p, price in enumerate(prices) if price is not None}
        self.tally = Tally(board, "Prices", ("edge", "cost", "extra", "price"), [])
        self.routes = {p: tuple(answer.arcs) for p, answer in enumerate(board.answers) if answer}

    def extra(self, p: int) -> int:
        return self.priced[p] - self.costs[p]

    def replacement(self, p: int) -> str:
        return self.say.number(self.length + self.extra(p))

    def formula(self, p: int) -> str:
        """Replacement length − shortest length + weight, in numbers."""
        length, cost = map(self.say.term, (self.length, self.costs[p]))
        return unbroken(f"{self.replacement(p)} − {length} + {cost} = {self.say.number(self.priced[p])}")

    def introduce(self) -> None:
        board, say = self.board, self.say
        board.show(
            "Each edge has an owner, who alone knows its cost, and a buyer wants the cheapest route. "
            "Replacement paths give prices at which no owner gains by lying about the cost."
        )
        self.bids()
        gain = " A negative cost is a gain to the owner." if min(self.costs) < 0 else ""
        board.show(
            "Each owner names a bid, and the buyer takes the path with the least total. If all bid their "
            f"costs, the weights shown, that is P, for {say.sum(self.costs)}.{gain}",
            self.arcs,
            line="buy",
        )

    def bids(self, p: int | None = None, bid: int = 0) -> None:
        """Everyone bids the truth, but for the owner of edge p."""
        number, costs = self.say.number, enumerate(self.costs)
        self.board.under("bid", (Cell(number(bid), "new") if i == p else Cell(number(w)) for i, w in costs))

    def derive(self, p: int) -> None:
        board, say = self.board, self.say
        self.bids(p, self.costs[p])
        prompt = (
            f"{say.edge(p)} costs {say.number(self.costs[p])}, and P has length {say.number(self.length)}. "
            "If the other bids stay, at what bid for this edge does P tie with the best route round it?"
        )
        answer = f"The route round has length {self.replacement(p)}, so the tie comes at {self.formula(p)}."
        slack = (
            f"So its owner could bid up to {say.number(self.extra(p))} more and still be chosen. "
            "Paying the bid would reward that lie."
            if self.extra(p)
            else "That ties with P, so here any higher bid would lose the sale."
        )
        board.show(
            f"Without {say.edge(p)}, the best route has length {self.replacement(p)}, "
            f"against {say.number(self.length)}. {slack}",
            self.routes[p],
            line="extra",
            failed=(self.arcs[p],),
            question=self.question(p, prompt, Explain(answer, self.routes[p])),
        )
        board.show(
            "The Vickrey price is the highest bid that still sells, paid whatever the real bid: "
            f"{self.formula(p)}. That is the way round less the rest of P. The owner's own bid is in "
            "neither, so it cannot move the price.",
            self.arcs[p : p + 1],
            line="price",
        )

    def question(self, p: int, prompt: str, answer: Explain) -> Question:
        frame = self.board.frame(prompt, self.arcs[p : p + 1])
        return length_question(self.board, frame, answer, self.priced.get(p), "There is no limit")

    def try_bids(self, p: int) -> None:
        board, say, number = self.board, self.say, self.say.number
        cost, price, extra = self.costs[p], self.priced[p], self.extra(p)
        beyond = price + max(1, extra // 4)
        # Bids are whole in the graph's smallest unit, so there may be no room for one in between.
        trials = {cost: "the true cost"}
        if cost > 0:
            trials[cost // 2] = "under the cost"
        if extra > 1:
            trials[cost + extra // 2] = "over the cost"
        trials[beyond] = "over the price"
        rows: dict[int, Row] = {}
        for bid, how in trials.items():
            length, wins = self.length - cost + bid, bid <= price
            if wins:
                outcome = f"The owner is paid {number(price)}, a profit of {number(extra)}"
                outcome += "." if bid == cost else ": no more than with the truth."
            else:
                outcome = "The buyer goes round, so the profit is 0"
                outcome += f" instead of {number(extra)}." if extra else " again."
            caption = (
                f"With a bid of {number(bid)} for {say.edge(p)} (under the path), {how}, P comes to "
                f"{number(length)}, against {self.replacement(p)} for the route round. {outcome}"
            )
            explain = Explain(caption, tuple(self.arcs) if wins else self.routes[p])
            texts = number(bid), number(length), number(price) if wins else "nothing", number(extra * wins)
            rows[bid] = row(texts, explain)
            self.bids(p, bid)
            board.show(caption, explain.arcs, line="buy", tables=(self.bid_table(p, rows, bid),))
        self.bids(p, cost)
        board.tables = (self.bid_table(p, rows, None),)
        board.show(
            f"Lying can also hurt: were the cost {number(beyond)}, a bid under {number(price)} would win "
            f"the sale at a loss of {number(beyond - price)}. A bid never moves the price, and only decides "
            "who sells. The true bid sells exactly when selling pays.",
            line="price",
        )

    def bid_table(self, p: int, rows: dict[int, Row], current: int | None) -> Table:
        shown = tuple(toned(rows[bid], "new" if bid == current else "") for bid in sorted(rows))
        title = f"Bids, at a true cost of {self.say.number(self.costs[p])}"
        return Table(title, ("bid", "length of P", "paid", "profit"), shown)

    def price_all(self) -> None:
        board, say, edges = self.board, self.say, range(len(self.arcs))
        board.under("answer", answer_cells(board))
        board.tables = ()
        board.show(
            "Each price needs the best route round its edge, and that is the replacement paths problem. "
            "One run of the recursive algorithm gives the lengths under the path.",
            line="replace",
        )
        board.edge_frames = tuple(len(board.frames) + p for p in edges)
        self.tally.rows = [self.row(p) for p in edges]
        for p in edges:
            self.tally.draw(known=p)
            prompt = (
                f"{say.edge(p)} costs {say.number(self.costs[p])} and P has length "
                f"{say.number(self.length)}. What is this edge's price?"
            )
            question = self.question(p, prompt, self.explain(p))
            self.tally.draw([p], known=p + 1)
            board.show(
                question.answer.text,
                question.answer.arcs,
                line="price",
                failed=(self.arcs[p],),
                depth=int(p >= MAIN_EDGES),
                question=question,
            )

    def explain(self, p: int) -> Explain:
        say = self.say
        if p not in self.priced:
            return Explain(
                f"Without {say.edge(p)}, no route leads from {say.span(0, -1)}. "
                "Its owner is chosen whatever the bid, so this edge has no price."
            )
        return Explain(
            f"Without {say.edge(p)}, the best route has length {self.replacement(p)}, an extra "
            f"{say.number(self.extra(p))}. The owner saves the buyer that much, and is paid it on top of the "
            f"edge's cost: {self.formula(p)}.",
            self.routes[p],
        )

    def row(self, p: int) -> Row:
        number, explain = self.say.number, self.explain(p)
        texts = (number(self.extra(p)), number(self.priced[p])) if p in self.priced else ("∞", "none")
        edge = Cell(self.say.edge(p), goto=self.board.edge_frames[p])
        return edge, Cell(number(self.costs[p])), *row(texts, explain)

    def total(self) -> None:
        board, say = self.board, self.say
        unpriced = [p for p in range(len(self.arcs)) if p not in self.priced]
        if self.priced:
            paid, cost = list(self.priced.values()), sum(self.costs[p] for p in self.priced)
            what = (
                f"the {count(len(paid), 'edge')} with a price, against a cost"
                if unpriced
                else "P, against a length"
            )
            self.tally.draw()
            board.show(
                f"The buyer pays {say.sum(paid)} for {what} of {say.number(cost)}. "
                + (
                    f"The other {say.number(sum(paid) - cost)} is what honest bids cost the buyer."
                    if sum(paid) > cost
                    else "Each has an equally good way round, so no owner makes a profit."
                ),
                [self.arcs[p] for p in self.priced],
                line="total",
            )
        if unpriced:
            self.tally.draw(unpriced)
            board.show(
                f"Nothing competes with {listed(map(say.edge, unpriced), 2)}, "
                "so the whole bill has no limit. "
                "The auction works only where every edge of P has a way round.",
                line="total",
                failed=tuple(self.arcs[p] for p in unpriced),
            )

    def most_vital(self) -> None:
        board, say = self.board, self.say
        vital = vickrey.most_vital(self.problem, board.answers)
        harm = (
            f"the route grows by {say.number(self.extra(vital[0]))}, to {self.replacement(vital[0])}"
            if vital[0] in self.priced
            else f"{say.on_P(-1)} is cut off"
        )
        self.show_vital(
            "The most vital edge is the one whose failure does most harm. Here it is", vital, harm
        )
        if self.priced and vital[0] not in self.priced:
            extra = max(map(self.extra, self.priced))
            vital = [p for p in self.priced if self.extra(p) == extra]
            harm = f"the route grows by {say.number(extra)}, which is also its owner's profit"
            self.show_vital("Of the edges with a way round, the most vital is", vital, harm)

    def show_vital(self, lead: str, vital: list[int], harm: str) -> None:
        first, *ties = vital
        tied = f" It ties with {listed(map(self.say.edge, ties), 2)}." if ties else ""
        self.tally.draw(vital)
        self.board.show(
            f"{lead} {self.say.edge(first)}: without it, {harm}.{tied}",
            self.routes.get(first, ()),
            line="vital",
            failed=(self.arcs[first],),
        )


TOPIC = Topic("prices", "Prices", "Vickrey prices", tell, "bridge", CODE, paper=paper.PRICES)
