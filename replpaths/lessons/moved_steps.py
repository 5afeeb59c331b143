"""Where the steps of earlier releases are now, so that links and stored places open on the same subject.

Each rule is a pattern for the start of an old key, and a new key in which $1 is the pattern's group. The
player takes the first rule that leads to a step or a note that the lesson has on this graph.
"""

Rule = tuple[str, str]

BUCKET = r"bucket-\d+\."

MOVED: dict[str, tuple[Rule, ...]] = {
    "home": ((r"all-at-once\.", "all-at-once.plain-method"),),
    "splitting": (
        (r"detours\.row-1$", "detours.candidate"),
        (r"detours\.row", "detours.candidates"),
        (r"detours\.row", "detours.candidate"),
        (r"best-for-each-edge\.take", "best-for-each-edge.verdict"),
    ),
    "hitting_set": (
        (r"short-and-long\.step", "too-much.start"),
        (r"short-and-long\.why-not-all-pairs", "too-much.why-not-all-pairs"),
        (r"short-and-long\.why-heavy-is-slow", "product.why-heavy-is-slow"),
        (r"short-and-long\.why-two-rules", "short-and-long.short-note"),
        (r"lemma-1\.why-one-stretch", "lemma-1.all-picks"),
        (r"lemma-1\.why-all-stretches", "lemma-1.all-stretches"),
    ),
    "compression": (
        (r"set-up\.miss", "set-up.lost"),
        (r"set-up\.(miss|mend)", "the-sample.check"),
        (BUCKET + "buckets", "one-bucket.sides"),
        (BUCKET + r"(why-no-way-back.*|before)", "one-bucket.$1"),
        (BUCKET + "weight-right", "folding.other-side"),
        (BUCKET + "weight-(left|right)", "folding.ways"),
        (BUCKET + "(weight-unfolded|chain)", "folding.$1"),
        (BUCKET + "compress", "folding.compare"),
        (r"(bucket-\d+)\.(fold|more)", "answers.$1"),
        (BUCKET + "(fold|weight|chain)", "folding.fold"),
        (BUCKET + "(across|left|right|inside|why-only-the-bucket)", "candidates.$1"),
        (BUCKET + "why-only-the-bucket", "candidates.unfolded"),
        (r"(bucket-\d+)\.", "answers.$1"),
        (BUCKET + "more", "answers.answers"),
        (BUCKET, "folding.compare"),
        (r"answers\.", "answers.answers"),
    ),
    "sampled": (
        (r"sample\.step", "run.start"),
        (r"sample\.(z|split|short)", "run.z"),
        (r"sample\.(sample|miss|mend)", "run.sample"),
        (r"sample\.", "run.keep"),
        (r"(bucket-\d+)\.", "run.$1"),
        (BUCKET, "run.bucket-3"),
        (r"best-for-each-edge\.", "run.answers"),
        (r"towards-recursion\.", "balance.too-much"),
    ),
    "recursion": (
        (r"start\.split|top-call\.call", "top-call.short"),
        (r"start\.split|top-call\.call", "top-call.base"),
        (r"top-call\.miss", "top-call.lost"),
        (r"top-call\.(miss|mend)", "top-call.sample"),
        (r"top-call\.buckets|" + BUCKET + "compress", "top-call.compress"),
        (BUCKET + "why-(four-jobs|one-z)", "top-call.why-one-z"),
        (BUCKET + "(across|left|right|more)", "top-call.searches"),
        (BUCKET + "why-n-grows", "down.why-n-grows"),
        (BUCKET + r"(call-\d+-\d+)", "all-calls.$1"),
        (BUCKET + r"call-(\d+)", "down.level-$1"),
        (BUCKET + "deeper-sample", "down.sample-1"),
        (BUCKET + "deeper-(keep|compress)", "down.keep-1"),
        (BUCKET + "(short|base)-unfolded", "down.unfolded"),
        (BUCKET + "(short|base)", "down.found"),
        (BUCKET + "(deeper|short|base)", "down.level-1"),
        (BUCKET + r"|best-for-each-edge\.why-twice", "all-calls.other-calls"),
        (r"best-for-each-edge\.cost", "full-size.large-answers"),
        (r"best-for-each-edge\.", "all-calls.verdict"),
    ),
    "tour": (
        (r"splitting\.three-parts-path", "problem.small"),
        (r"splitting\.three-parts", "problem.fail"),
        (r"splitting\.", "split.split"),
        (r"hitting_set\.short-and-long", "split.short"),
        (r"hitting_set\.the-sample", "sample.sample"),
        (r"hitting_set\.", "sample.shortcuts"),
        (r"compression\.bucket-2-fold", "fold.fold"),
        (r"compression\.", "fold.bucket"),
        (r"recursion\.best", "answers.summary"),
        (r"recursion\.", "recurse.recurse"),
    ),
    "cost": (
        (r"this-run\.(calls|nodes)", "one-level.$1"),
        (r"this-run\.weights", "one-level.entries"),
        (r"balances\.", "headline.simpler"),
    ),
}
