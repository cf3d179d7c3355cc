using SpringQms.Calculations.Process;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Pictures;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Trials;

namespace SpringQms.Documents.Papers;

/// <summary>The working behind a card's first sheet.</summary>
internal sealed class CardAppendix(Paper paper, CardWords words, RouteBasis basis)
{
    private readonly PaperTables tables = new(paper, words, basis.Assessment.Verification);
    private readonly Assessment assessment = basis.Assessment;
    private readonly Verification verification = basis.Assessment.Verification;

    public void Requirements()
    {
        paper.Title(words.Translate("Technical requirements"));
        var requirements = assessment
            .CoilingPlan.Instructions.Select(rule => (Text: Worded(rule), rule.Source))
            .Where(rule => rule.Text != "");
        paper.Table(
            [new("", 1, IsNumber: true), new("", 20), new("", 4)],
            requirements.Select((rule, index) => new Line([$"{index + 1}", rule.Text, words.Cite(rule.Source)]))
        );
    }

    public void Write()
    {
        paper.Part(words.Translate("Appendix: the calculation"));
        Requirements();
        paper.Title(words.Translate("Checks"));
        tables.Checks(verification.Checks);
        paper.Say(words.Grounds(assessment), isStressed: true);
        foreach (var remark in verification.Remarks ?? [])
        {
            paper.Say(words.Tell(remark.Text));
        }

        if (GoodmanChart.Of(verification, words, isWide: true) is { } goodman)
        {
            paper.Pictures(goodman);
        }
        paper.Title(words.Translate("Calculation"));
        tables.Quantities(
            verification.Quantities.Except(assessment.ToleranceCheck.Quantities),
            verification.Quantities,
            verification.Checks
        );
        ToleranceCheck();
        Plan();
        if (basis.Trial is { } trial)
        {
            Write(trial);
        }
    }

    // The drawing's own lines are the user's words, and are printed as they are.
    private string Worded(Instruction rule) =>
        rule.Source == "drawing" ? rule.Text[words.Language] : words.Stated(rule.Text);

    private void ToleranceCheck()
    {
        var check = assessment.ToleranceCheck;
        paper.Title(words.Translate("Tolerance check"));
        if (check.Holding is not null)
        {
            paper.Say(string.Join(' ', words.HoldingOf(check)));
        }

        paper.Table(
            [
                new(words.Translate("Tolerances to hold in production"), 7),
                new(words.Translate("Tolerance"), 3, IsNumber: true),
                new(" ", 5.5),
            ],
            check.TolerancesToHold.Select(held => new Line([
                words.WithUnit(held.Name, held.Unit),
                words.Of(held),
                words.Of(held.Origin),
            ]))
        );
        tables.Quantities(check.Quantities, verification.Quantities, []);
        tables.Checks(check.CountedChecks);
        paper.Say(string.Join(' ', check.Notes.Select(words.Stated)));
    }

    private void Plan()
    {
        var plan = assessment.CoilingPlan;
        paper.Title(
            basis.Adoption is null
                ? words.Translate("Estimates made before the trial. Use the settings on the first sheet")
                : words.Translate("Calculated estimates. Use the settings in the route")
        );
        tables.Quantities(plan.Quantities, [.. verification.Quantities, .. plan.Quantities], []);
        paper.Facts(
            (words.Translate("Machines"), string.Join(", ", plan.Machines.Select(machine => machine.Model))),
            (words.Translate("Testers"), string.Join(", ", plan.Testers.Select(machine => machine.Model)))
        );
    }

    private void Write(Trial trial)
    {
        var (coiling, treatment, test) = (trial.Coiling, trial.HeatTreatment, trial.LoadTest);
        var regime = treatment is null
            ? null
            : $"{words.Of(treatment.Celsius)} °C, {words.Of(treatment.Minutes)} {words.Translate("min")}";
        paper.Title(words.Translate($"Trial {trial.Number}"));
        paper.Facts(
            (words.Translate("Done on (entered later)"), words.EarlierDaysOf(trial)),
            (words.Translate("Wire lot"), coiling.WireLot),
            (words.Translate("Mandrel, mm"), words.Of(coiling.MandrelDiameter)),
            (words.Translate("Machine"), coiling.Machine),
            (words.Translate("Heat treatment"), regime),
            (words.Translate("Load cycles"), $"{test?.Cycles}"),
            (words.Translate("Load test"), trial.LoadResult is { } result ? words.Of(result.Verdict) : null)
        );
        tables.Readings([.. coiling.Measured, .. treatment?.Measured ?? [], .. test?.Measured ?? []]);
        tables.Checks([.. trial.Correction?.Checks ?? [], .. trial.LoadResult?.Checks ?? []]);
        if (trial.Settings is [_, ..] settings)
        {
            paper.Title(words.Translate("Corrections calculated from the trial, not yet tried"));
            tables.Quantities(settings, [], []);
        }
    }
}
