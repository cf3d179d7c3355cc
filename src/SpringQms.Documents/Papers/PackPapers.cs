using SpringQms.Calculations.Process;
using SpringQms.Calculations.Statistics;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Cards;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;

namespace SpringQms.Documents.Papers;

/// <summary>The papers that only a customer's pack has.</summary>
internal sealed class PackPapers(PrintedLot subject, Letterhead letterhead)
{
    private readonly CardWords words = letterhead.Words;

    public byte[] Dimensions(IReadOnlyList<DemandResult> results) =>
        Print(words.Translate("Dimensional results, lot"), paper =>
        {
            paper.Table(
                [
                    new(words.Translate("No."), 0.8, IsNumber: true),
                    new(words.Translate("Characteristic"), 5),
                    new(words.Translate("Accepted within"), 2.6, IsNumber: true),
                    new(words.Translate("Date"), 2.2),
                    new(words.Translate("Springs"), 2.2, IsNumber: true),
                    new(words.Translate("Measured", context: "range"), 5),
                    new(words.Translate("Result"), 2.4),
                ],
                results.SelectMany(LinesOf)
            );
            paper.Table([new("", 2), new("", 5)], [new([words.Translate("Signature and date"), ""])], rowHeight: 10);
        });

    public byte[] Material() => Print(words.Translate("Material, lot"), paper =>
        {
            foreach (var wire in subject.Wires.Where(wire => wire.Certificate is not null))
            {
                var certificate = wire.Certificate!;
                paper.Title($"{words.Translate("Wire, by its certificate")}: {wire.Number}");
                paper.Facts(
                    (Glossary.NameOf("wireDiameter")[words.Language], words.Of(certificate.Diameter)),
                    (
                        Glossary.NameOf("tensileStrength")[words.Language],
                        $"{words.Of(certificate.TensileStrength)} {words.UnitOf(Unit.Stress.In(certificate.Units))}"
                    )
                );
                new PaperTables(paper, words).Checks(subject.Lot.FitOf(wire.Number)?.Checks ?? []);
            }
        });

    public byte[] ControlPlan(BoundPlan plan) => Print(words.Translate("Control plan, lot"), paper =>
        {
            paper.Say($"{words.Translate("No.")} {plan.Revision}, SHA-256 {plan.ApprovalHash}");
            var tables = new PlanTables(paper, words);
            tables.Lines(
                plan.Samples.Select(sample => (sample.Line, SampleOf(sample))),
                subject.Verification,
                subject.Card.Content.CoilingPlan
            );
            tables.DrawingRequirements(subject.Lot.RequirementsOf(subject.Drawing));
            tables.Reaction();
        });

    public byte[] Capability(IReadOnlyList<(Characteristic Of, Capability Study)> studies) =>
        Print(words.Translate("Process capability of the part, supplied with lot"), paper =>
        {
            foreach (var (measured, study) in studies)
            {
                var name = words.WithUnit(measured.Name, measured.Unit);
                paper.Title(name);
                paper.Facts(
                    (words.Translate("Readings and subgroups"), $"{study.Count}; {study.Subgroups}"),
                    (words.Translate("Accepted within"), words.LimitsOf(measured.Key, subject.Verification)),
                    (words.Translate("Mean"), words.Trade(study.Mean, measured.Unit)),
                    (
                        words.Translate("σ within and overall"),
                        $"{words.Of(study.SigmaWithin, 2)}; {words.Of(study.SigmaOverall, 2)}"
                    ),
                    ("Cp; Cpk", $"{Index(study.Cp)}; {Index(study.Cpk)}"),
                    ("Pp; Ppk", $"{Index(study.Pp)}; {Index(study.Ppk)}"),
                    (
                        words.Translate("Cpk with 95 % confidence"),
                        study.Cpk is null ? Index(null) : $"{Index(study.CpkLow)}…{Index(study.CpkHigh)}"
                    )
                );
                foreach (var note in study.Notes)
                {
                    paper.Say(note[words.Language]);
                }
            }
        });

    public byte[] GaugeStudies(IReadOnlyList<Gauge> gauges) =>
        Print(words.Translate("Gauge studies, lot"), paper =>
            paper.Table(
                [
                    new(Terms.Say("gauge")[words.Language], 3),
                    new(words.Translate("Study"), 5),
                    new(words.Translate("Date"), 2),
                    new(words.Translate("Results"), 6),
                ],
                from gauge in gauges
                from study in gauge.Studies ?? []
                select new Line([
                    $"{gauge.Number} {gauge.Name}",
                    study.Subject,
                    words.DayOf(study.Stamp.At),
                    ResultOf(study),
                ])
            )
        );

    public byte[] Contents(IEnumerable<(string File, string Title)> present, IReadOnlyList<string> missing) =>
        subject.Print(
            words.Translate("Customer's pack, lot"),
            subject.Mark(words, isComplete: missing is []),
            letterhead,
            paper =>
            {
                paper.Facts(subject.Particulars(words));
                paper.Title(words.Translate("What is missing"));
                paper.Table(
                    [new("", 1)],
                    missing
                        .DefaultIfEmpty(words.Translate("Nothing: all the records that SpringQms keeps are included."))
                        .Select(lack => new Line([lack], IsStressed: missing is not []))
                );
                paper.Say(
                    words.Translate(
                        "SpringQms does not keep the following, so the pack never includes them: design "
                            + "and process FMEA, appearance approval, sample parts and declarations of "
                            + "substances."
                    )
                );
                paper.Title(words.Translate("Contents"));
                paper.Table([new("", 2), new("", 3)], present.Select(one => new Line([one.File, one.Title])));
                paper.Say(
                    words.Translate(
                        "The documents follow the fields of AIAG's PPAP forms and of AS9102. No conformity "
                            + "to either is claimed."
                    )
                );
            }
        );

    private byte[] Print(string title, Action<Paper> write) =>
        subject.Print(title, subject.Mark(words), letterhead, paper =>
        {
            paper.Facts(subject.Particulars(words));
            write(paper);
        });

    private string Index(double? value) =>
        value is { } known ? words.Of(Math.Round(known, 2, MidpointRounding.ToNegativeInfinity)) : "—";

    private string ResultOf(GaugeStudied study)
    {
        if (study.TypeOne?.Result is { } single)
        {
            return words.Translate(
                $"Type 1, {single.Count} readings: Cg {Index(single.Cg)}; Cgk {Index(single.Cgk)}; "
                    + $"bias {words.Of(single.Bias, 2)}"
            );
        }

        var anova = study.Crossed!.Result.Anova;
        var ofTolerance = anova.PercentOfTolerance is { } share
            ? words.Translate($"; {words.Of(share, 3)} % of the tolerance")
            : "";
        return words.Translate(
            $"GRR by ANOVA: {words.Of(anova.PercentGrr, 3)} % of the variation{ofTolerance}; "
                + $"distinct categories: {anova.DistinctCategories}"
        );
    }

    private string SampleOf(PlannedSample sample)
    {
        var rule = sample.Accept is { } most
            ? words.Translate($"sample size {sample.Size}, acceptance number {most}")
            : "";
        var isSaidByRule = sample.Line.Sample is { Kind: SampleKind.Fixed, Measured: null };
        return isSaidByRule ? rule : $"{words.Of(sample.Line.Sample)}\n{rule}".Trim();
    }

    private IEnumerable<Line> LinesOf(DemandResult result)
    {
        var key = result.Characteristic;
        if (!Inspection.Toleranced(subject.Verification).Contains(key))
        {
            yield break;
        }

        foreach (var one in subject.Evidence.Requirements.Where(one => one.Characteristic == key))
        {
            var values = subject.ValuesOf(one);
            var days = subject.ReadingsOf(one).Select(reading => words.DayOf(reading.At)).Distinct();
            var listed =
                values.Count > 30
                    ? words.Range(values)
                    : string.Join("; ", values.Select(value => words.Range([value])));
            yield return new(
                [
                    $"{result.Demand.Number}",
                    $"{words.CheckOf(key!, subject.Verification)}\n{Terms.Of(one.Stage)[words.Language]}",
                    words.LimitsOf(key!, subject.Verification, values),
                    string.Join('\n', days),
                    $"{one.Checked}",
                    listed,
                    one is { Failed: > 0, Concession: null }
                        ? words.Translate($"{one.Failed} outside the limits")
                        : words.StateOf(one),
                ],
                IsStressed: !result.IsMet
            );
        }
    }
}
