"""Vickrey prices: what each edge of P is paid, why its owner bids the truth, and the most vital edge."""

from replpaths.applications import vickrey
from replpaths.lessons.narration.answer_boxes import with_answers
from replpaths.lessons.narration.phrases import listed
from replpaths.lessons.narration.questions import length_question
from replpaths.lessons.narration.tables import Row, highlighted, row
from replpaths.lessons.narration.value_per_edge import Tally
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.prices import TEXT
from replpaths.lessons.trace.board import Board, Topic
from replpaths.lessons.trace.frames import Cell, Explain, Question
from replpaths.solvers import recursive
from replpaths.solvers.options import Options


def tell(board: Board, settings: Settings) -> None:
    board.answers = recursive.solve(board.problem, Options())
    auction = Auction(board)
    board.show(TEXT("start"))
    auction.buy()
    if auction.priced:
        example = max(auction.priced, key=auction.extra)  # it leaves the most room for other bids
        auction.derive(example)
        auction.try_bids(example)
    auction.price_all()
    auction.total()
    auction.most_vital()
    auction.tally.draw()
    board.show(TEXT("cost"))


class Auction:
    def __init__(self, board: Board) -> None:
        self.board, self.say, self.problem = board, board.say, board.problem
        self.arcs, self.length = self.problem.P_arcs, self.problem.length
        self.costs: list[int] = self.problem.network.weight[self.arcs].tolist()
        prices = vickrey.prices(self.problem, board.answers)
        self.priced = {p: price for p, price in enumerate(prices) if price is not None}
        self.tally = Tally(board, TEXT.columns("edge", "cost", "extra", "price"), [])
        self.routes = {p: tuple(answer.arcs) for p, answer in enumerate(board.answers) if answer}

    def extra(self, p: int) -> int:
        return self.priced[p] - self.costs[p]

    def facts(self, p: int) -> dict[str, str]:
        """For the placeholders of every text about an edge that has a price."""
        say, extra = self.say, self.extra(p)
        return {
            "edge": say.edge(p),
            "replacement": say.number(self.length + extra),
            "extra": say.number(extra),
        }

    def price_as_sum(self, p: int) -> str:
        return self.say.sum([self.costs[p], self.extra(p)])

    def show_bids(self, p: int | None = None, bid: int = 0) -> None:
        """Everyone bids the truth, but for the owner of edge p."""
        number, costs = self.say.number, enumerate(self.costs)
        cells = (Cell(number(bid), "new") if i == p else Cell(number(w)) for i, w in costs)
        self.board.under(TEXT.label("bids"), cells)

    def buy(self) -> None:
        self.show_bids()
        words = TEXT("buy", negative=min(self.costs) < 0, sum=self.say.sum(self.costs))
        self.board.show(words, self.arcs)

    def derive(self, p: int) -> None:
        board, say = self.board, self.say
        self.show_bids(p, self.costs[p])
        lengths = {"length": say.number(self.length), "subtracted": say.term(self.length)}
        words = TEXT("extra", room=self.extra(p) > 0, **lengths, **self.facts(p))
        board.show(words, self.routes[p], failed=(self.arcs[p],), question=self.question(p))
        board.show(TEXT("price", sum=self.price_as_sum(p)), self.arcs[p : p + 1])

    def question(self, p: int) -> Question:
        say = self.say
        words = TEXT(
            "ask-price", edge=say.edge(p), cost=say.number(self.costs[p]), length=say.number(self.length)
        )
        frame = self.board.frame(words, self.arcs[p : p + 1])
        return length_question(self.board, frame, self.explain(p), self.priced.get(p), TEXT.label("no-limit"))

    def explain(self, p: int) -> Explain:
        if p not in self.priced:
            return Explain(TEXT.label("about-no-price", edge=self.say.edge(p)))
        return Explain(TEXT.label("about-price", sum=self.price_as_sum(p), **self.facts(p)), self.routes[p])

    def try_bids(self, p: int) -> None:
        board, number = self.board, self.say.number
        cost, price, extra = self.costs[p], self.priced[p], self.extra(p)
        rows: list[Row] = []
        # Bids are whole in the graph's smallest unit, so there may be no room for one in between.
        for bid in dict.fromkeys([cost, cost + extra // 2, price + max(1, extra // 4)]):
            length, wins = number(self.length - cost + bid), bid <= price
            paid = number(price) if wins else TEXT.label("nothing")
            rows.append(row((number(bid), length, paid, number(extra * wins))))
            self.show_bids(p, bid)
            words = TEXT(
                "bid",
                honest=bid == cost,
                wins=wins,
                bid=number(bid),
                cost=number(cost),
                length=length,
                price=number(price),
                rows=(*rows[:-1], highlighted(rows[-1])),
                **self.facts(p),
            )
            board.show(words, self.arcs if wins else self.routes[p])
        self.show_bids(p, cost)
        board.show(TEXT("truth", rows=tuple(rows)))

    def price_all(self) -> None:
        board, say, edges = self.board, self.say, range(len(self.arcs))
        board.show(TEXT("replace"), strip=with_answers(board))
        board.edge_frames = tuple(len(board.frames) + p for p in edges)
        self.tally.rows = [self.row(p) for p in edges]
        for p in edges:
            self.tally.draw(known=p)
            question = self.question(p)
            self.tally.draw([p], known=p + 1)
            board.show(
                TEXT("edge", price=say.number(self.priced[p]), sum=self.price_as_sum(p), **self.facts(p))
                if p in self.priced
                else TEXT("no-price", edge=say.edge(p), **say.ends),
                self.routes.get(p, ()),
                key=f"edge-{p + 1}",
                failed=(self.arcs[p],),
                question=question,
            )

    def row(self, p: int) -> Row:
        number = self.say.number
        texts = (
            (number(self.extra(p)), number(self.priced[p])) if p in self.priced else ("∞", TEXT.label("none"))
        )
        edge = Cell(self.say.edge(p), goto=self.board.edge_frames[p])
        return edge, Cell(number(self.costs[p])), *row(texts, self.explain(p))

    def total(self) -> None:
        board, say = self.board, self.say
        unpriced = [p for p in range(len(self.arcs)) if p not in self.priced]
        if self.priced:
            paid, cost = list(self.priced.values()), sum(self.costs[p] for p in self.priced)
            self.tally.draw()
            words = TEXT(
                "total",
                paid=say.number(sum(paid)),
                cost=say.number(cost),
                profit=say.number(sum(paid) - cost),
                unpriced=unpriced,
                edges=len(paid),
                sum=say.sum(paid),
            )
            board.show(words, [self.arcs[p] for p in self.priced])
        if unpriced:
            self.tally.draw(unpriced)
            words = TEXT("no-bill", edges=listed(map(say.edge, unpriced), 2))
            board.show(words, failed=tuple(self.arcs[p] for p in unpriced))

    def most_vital(self) -> None:
        vital = vickrey.most_vital(self.problem, self.board.answers)
        self.show_vital(vital, among=False)
        if self.priced and vital[0] not in self.priced:
            extra = max(map(self.extra, self.priced))
            self.show_vital([p for p in self.priced if self.extra(p) == extra], among=True)

    def show_vital(self, vital: list[int], among: bool) -> None:
        """`among` says that only the edges with a price are compared."""
        say, (first, *ties) = self.say, vital
        self.tally.draw(vital)
        words = TEXT(
            "vital",
            among=among,
            edge=say.edge(first),
            extra=say.number(self.extra(first)) if first in self.priced else None,
            target=say.on_P(-1),
            ties=ties and listed(map(say.edge, ties), 2),
        )
        self.board.show(words, self.routes.get(first, ()), failed=(self.arcs[first],))


TOPIC = Topic("prices", TEXT, tell, "bridge")
