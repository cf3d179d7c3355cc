using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Extension;
using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Design;

/// <summary>
/// From a need to ranked drawings. Every proposal goes through the same verification as a submitted drawing.
/// </summary>
public static class Designer
{
    private const int UsualTop = 10;
    private const int MaxTop = 50;

    public static Result<Designs> Design(Need need, Library? library = null)
    {
        var faults = new FaultList();
        var fields = new FieldReader(faults, "");
        var basis = new Drawing
        {
            PartNumber = need.PartNumber ?? "DESIGN",
            Name = need.Name,
            Units = need.Units,
            Method = need.Method,
            SpringClass = need.Method == Method.En13906 ? null : need.SpringClass ?? SpringClass.II,
            AccuracyGroup = need.AccuracyGroup,
            Material = need.Material ?? new() { Designation = Materials.CarbonWire.Name },
            Duty = need.Duty,
        };
        var conditions = DrawingReader.ReadConditions(basis, fields, library ?? Library.Standard);
        var top = fields.Count("top", need.Top ?? UsualTop, MaxTop);
        var search = fields.OneOf("spring", (need.Spring ?? new()).Kinds) is var (kind, kindNeed)
            ? kindNeed.Read(fields.Section("spring").Section(kind))
            : null;
        var blanks = Blanks.For(need, search, conditions, fields, library ?? Library.Standard);
        if (search is null || faults.Count > 0)
        {
            return faults;
        }

        var rejections = new List<Rejection>();
        foreach (var springClass in Classes(need, search))
        {
            var filter = new CandidateFilter(search, library);
            var ofClass = conditions.IsEuropean
                ? basis
                : basis with
                {
                    SpringClass = springClass,
                    Duty = WithinLifeOf(springClass, need.Duty),
                };
            var found = BestProven([
                .. blanks.SelectMany(blank =>
                    filter.Candidates(ofClass with { Material = blank.Material }, blank with { Class = springClass })
                ),
            ]);
            if (filter.Faults is [_, ..] && found is [] && !filter.HasVerified)
            {
                return new(filter.Faults);
            }

            if (found is not [])
            {
                Candidate[] best =
                [
                    .. Ranked(found, need.RankBy)
                        .Take(top)
                        .Select((candidate, index) => Numbered(candidate, need, index + 1)),
                ];
                return new Designs(best, found.Count, rejections) { Notes = [.. Notes(need, best)] };
            }

            rejections.Add(filter.Explain(springClass) with { IsClassless = conditions.IsEuropean });
        }

        return new Designs([], 0, rejections);
    }

    // MU 2.3 and 2.8.
    private static IEnumerable<SpringClass> Classes(Need need, Search search)
    {
        if (need.Method == Method.En13906)
        {
            return [SpringClass.II];
        }

        if (need.SpringClass is { } only)
        {
            return [only];
        }

        return Enum.GetValues<SpringClass>()
            .Skip(DutyChecks.Endurance(SpringClass.II).Contains(need.Duty?.Cycles ?? 0) ? 1 : 0)
            .Where(springClass =>
                springClass != SpringClass.III || (search.HasThirdClass && need.Method == Method.Rtm)
            );
    }

    // MU 2.8: a lower class is drawn for the life that it has, and spare springs make up the rest.
    private static Duty? WithinLifeOf(SpringClass springClass, Duty? duty)
    {
        if (DutyChecks.Endurance(springClass).Upper is { } life && duty?.Cycles > life)
        {
            return duty with { Cycles = life };
        }

        return duty;
    }

    // The fit ones, or else those that leave the least open.
    private static List<Candidate> BestProven(List<Candidate> found)
    {
        var fewest = found.Min(candidate => candidate.Verification.Proof?.Gaps.Count);
        return found.FindAll(candidate => candidate.Verification.Proof?.Gaps.Count == fewest);
    }

    private static IEnumerable<Text> Notes(Need need, Candidate[] best)
    {
        if (best[0].Drawing.Duty?.Cycles is { } life && need.Duty?.Cycles is { } asked && life < asked)
        {
            var shown = Figures.Exact(life);
            var springs = Figures.Exact(Math.Ceiling(asked / life));
            yield return Translate(
                $"These springs last {shown} cycles, so the cycles asked for take {springs} of them in turn (MU 2.8)."
            );
        }

        var wires = best.Select(candidate => candidate.Verification.Find("wireDiameter"));
        if (wires.Any(wire => wire is { Lower: not null, Source: Figure.FromDrawing }))
        {
            yield return Translate(
                "Where a drawing states the wire's tolerance, the library has none: the wire must be ordered to it."
            );
        }
    }

    // A shop would first make a spring that stands without a guide, needs no bought ends, and has an advised index.
    private static IEnumerable<Candidate> Ranked(List<Candidate> found, Ranking? ranking) =>
        found
            .OrderBy(candidate => Warns(candidate, "buckling"))
            .ThenBy(candidate => candidate.Drawing.Spring?.Extension?.Hook?.Form == HookForm.Plug)
            .ThenBy(candidate => Warns(candidate, "index"))
            .ThenBy(candidate =>
                ranking switch
                {
                    Ranking.Envelope => candidate.Envelope,
                    Ranking.StressMargin => -candidate.StressMargin,
                    _ => candidate.Mass,
                } ?? double.MaxValue
            )
            .ThenBy(candidate => candidate.Envelope);

    private static bool Warns(Candidate candidate, string key) =>
        candidate.Verification.Checks.Any(check => check.Key == key && check.Outcome == Outcome.Warn);

    private static Candidate Numbered(Candidate candidate, Need need, int rank) =>
        candidate with
        {
            Drawing = candidate.Drawing with { PartNumber = need.PartNumber ?? $"DESIGN-{rank}" },
        };
}
