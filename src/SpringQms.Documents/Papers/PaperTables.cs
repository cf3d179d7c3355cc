using SpringQms.Calculations.Process;
using SpringQms.Calculations.Remedying;
using SpringQms.Documents.Cards;

namespace SpringQms.Documents.Papers;

/// <summary>The tables that more than one paper has.</summary>
/// <param name="card">The verification that the readings and checks were judged by, if they were.</param>
internal sealed class PaperTables(Paper paper, CardWords words, Verification? card = null)
{
    private const int ValuesInRow = 30;

    public void Quantities(
        IEnumerable<Quantity> quantities,
        IReadOnlyList<Quantity> known,
        IReadOnlyList<Check> checks
    ) =>
        paper.Table(
            [
                new(words.Translate("Quantity", context: "physical"), 50),
                new(words.Translate("Formula"), 74),
                new(words.Translate("Value"), 18, IsNumber: true),
                new(words.Translate("Unit", context: "narrow column"), 16),
                new(words.Translate("Source"), 26),
            ],
            quantities.Select(quantity => new Line([
                words.Of(quantity.Name),
                words.Working(quantity, known),
                words.Trade(quantity, checks),
                words.UnitOf(quantity.Unit),
                words.Cite(quantity.Source),
            ]))
        );

    /// <summary>Those that did not run are named in one line under the others.</summary>
    public void Checks(IReadOnlyList<Check> checks)
    {
        Judged(checks.Where(check => check.Outcome != Outcome.NotRun));
        if (
            checks.Where(check => check.Outcome == Outcome.NotRun).Select(words.NameOf).Distinct().ToList()
            is [_, ..] open
        )
        {
            paper.Say(words.Translate($"Not checked: {string.Join("; ", open)}."));
        }
    }

    private void Judged(IEnumerable<Check> checks) =>
        paper.Table(
            [
                new(words.Translate("Check"), 62),
                new(words.Translate("Actual"), 18, IsNumber: true),
                new(words.Translate("Required"), 29, IsNumber: true),
                new(words.Translate("Off by"), 17, IsNumber: true),
                new(words.Translate("Unit", context: "narrow column"), 16),
                new(words.Translate("Outcome"), 23),
                new(words.Translate("Source"), 24),
            ],
            checks.Select(check => new Line(
                [
                    $"{words.NameOf(check)}{(check.Note is { } note ? $". {words.Stated(note)}" : "")}",
                    words.Trade(check.Actual, check.Unit, new(check.Lower, check.Upper)),
                    RequirementOf(check),
                    check.Deviation is { } off ? Figures.WithSign(off, 2)[words.Language] : "",
                    check.Actual is null ? "" : words.UnitOf(check.Unit),
                    words.Of(check.Outcome),
                    words.Cite(check.Source),
                ],
                IsStressed: check.Outcome == Outcome.Fail
            ))
        );

    /// <summary>The conclusion, what it leaves open, and why the card was signed all the same.</summary>
    public void Proof(Proof proof, string? reason)
    {
        paper.Say(words.Conclusion(proof.Conclusion), isStressed: true);
        paper.Table(
            [new(words.Translate("Not proven"), 1), new(words.Translate("What would prove it"), 1)],
            proof
                .Gaps.GroupBy(gap => gap.Remedy)
                .Select(same => new Line([
                    string.Join(" ", same.Select(gap => $"{words.Of(gap.Name)}. {words.Stated(gap.Reason)}")),
                    words.Stated(same.Key) is [_, ..] remedy ? remedy : words.Of(Terms.Of(same.First().Lack)),
                ]))
        );
        if (reason is not null)
        {
            paper.Say($"{words.Of(Terms.Say("approval.reason"))}: {reason}");
        }
    }

    /// <summary>What would make a drawing FIT. A signed card has none, since its text never changes.</summary>
    public void Remedies(Diagnosis? diagnosis)
    {
        if (diagnosis?.AdviceBeyondGaps() is not { } advice)
        {
            return;
        }

        paper.Say($"{words.Translate("What to do")}. {words.Stated(advice)}", isStressed: true);
        paper.Table(
            [
                new(words.Translate("Change of the drawing"), 5),
                new(words.Translate("Conclusion"), 1.8),
                new(words.Translate("Side effects"), 4),
            ],
            diagnosis.Remedies.Select(remedy => new Line([
                string.Join('\n', remedy.Changes.Select(words.Of)),
                words.Of(remedy.Conclusion),
                string.Join(' ', remedy.Consequences.Select(words.Stated)),
            ]))
        );
    }

    public void Readings(IEnumerable<Measured> readings)
    {
        var all = readings.ToList();
        paper.Table(
            [
                new(words.Translate("When"), 35),
                new(words.Translate("Characteristic"), 50),
                new(words.Translate("Tolerance"), 27, IsNumber: true),
                new(words.Translate("Samples, in order"), 56),
                new(words.Translate("Gauge"), 22),
            ],
            from reading in all
            from values in reading.Values.Index().Where(one => one.Item is not null).Chunk(ValuesInRow)
            let outside = Outside(reading).Select(deviation => deviation.Sample - 1).ToHashSet()
            select new Line(
                [
                    words.Of(Terms.Of(reading.Occasion)),
                    words.WithUnit(reading.Name, reading.Unit),
                    LimitsOf(reading),
                    string.Join(
                        ";  ",
                        values.Select(one => ValueOf(reading, one.Index) + (outside.Contains(one.Index) ? "!" : ""))
                    ),
                    reading.Gauge ?? "",
                ],
                IsStressed: outside.Count > 0
            )
        );
        if (all.Any(reading => Outside(reading).Any()))
        {
            paper.Say(words.Translate("! marks a value outside its limits."));
        }
    }

    public void Signatures(params Line[] signatures)
    {
        paper.Title(words.Translate("Signatures"));
        paper.Table(
            [
                new(words.Translate("Meaning"), 5),
                new(words.Translate("Name", context: "signer"), 4),
                new(words.Translate("Time"), 3.2),
            ],
            signatures
        );
    }

    /// <summary>Springs that were not measured are left out, so a value that follows a gap names its spring.</summary>
    private string ValueOf(Measured reading, int index)
    {
        var value = words.Trade(reading.Values[index]!.Value, reading.Unit, new(reading.Lower, reading.Upper));
        var followsGap = index > 0 && reading.Values[index - 1] is null;
        return followsGap ? words.Translate($"No. {index + 1}: {value}") : value;
    }

    private string LimitsOf(Measured reading)
    {
        var limits = new Limits(reading.Lower, reading.Upper);
        double[] values = [.. reading.Values.OfType<double>()];
        return words.Of(AcceptanceLimits.Printed(card, reading.Key, limits, reading.Unit, values));
    }

    private string RequirementOf(Check check)
    {
        double[] values = check.Actual is { } actual ? [actual] : [];
        var printed = AcceptanceLimits.Printed(card, check.Key, new(check.Lower, check.Upper), check.Unit, values);
        var limits = words.Of(printed);
        return check.ExcludesLimit ? limits.Replace('≥', '>').Replace('≤', '<') : limits;
    }

    private static IEnumerable<Deviation> Outside(Measured reading) =>
        reading.Deviations.Where(deviation => deviation.BeyondLimit is not null);
}
