using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Design;

/// <summary>From a need to ranked drawings. Every proposal goes through the same verification as a submitted drawing.</summary>
public static class Designer
{
    private const int UsualTop = 10, MaxTop = 50;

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
            SpringClass = need.SpringClass ?? SpringClass.II,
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
            var sieve = new Sieve(search, library);
            var found = blanks.SelectMany(
                blank => sieve.Sift(basis with { SpringClass = springClass, Material = blank.Material }, blank with { Class = springClass })).ToList();
            if (sieve.Faults is [_, ..] && found is [] && !sieve.HasVerified)
            {
                return new(sieve.Faults);
            }

            if (found is not [])
            {
                return new Designs(
                    [.. Ranked(found, need.RankBy).Take(top).Select((candidate, index) => Numbered(candidate, need, index + 1))], found.Count, rejections);
            }

            rejections.Add(sieve.Explain(springClass));
        }

        return new Designs([], 0, rejections);
    }

    // MU 2.3 and 2.8.
    private static IEnumerable<SpringClass> Classes(Need need, Search search) => need.SpringClass is { } only
        ? [only]
        : Enum.GetValues<SpringClass>()
            .Skip(DutyChecks.Endurance(SpringClass.II).Contains(need.Duty?.Cycles ?? 0) ? 1 : 0)
            .Where(springClass => springClass != SpringClass.III || (search.HasThirdClass && need.Method == Method.Rtm));

    private static IEnumerable<Candidate> Ranked(List<Candidate> found, Ranking? ranking) => found
        .OrderBy(
            candidate => ranking switch { Ranking.Envelope => candidate.Envelope, Ranking.StressMargin => -candidate.StressMargin, _ => candidate.Mass }
                ?? double.MaxValue)
        .ThenBy(candidate => candidate.Envelope);

    private static Candidate Numbered(Candidate candidate, Need need, int rank) =>
        candidate with { Drawing = candidate.Drawing with { PartNumber = need.PartNumber ?? $"DESIGN-{rank}" } };
}
