using SpringQms.Calculations;
using SpringQms.Calculations.Concluding;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Results;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Fields;
using SpringQms.Documents.Pictures;
using SpringQms.Quality.Trials;

namespace SpringQms.Documents.Papers;

/// <summary>The body of a calculation card, in the order of RTM 6.</summary>
internal sealed class CardPaper(Paper paper, CardWords words, Drawing drawing, Assessment assessment)
{
    // The head row of the RTM's card; each kind shows those that it has.
    private static readonly string[][] Summary =
    [
        ["wireDiameter"],
        ["wireWidth", "wireHeight"],
        ["thickness", "width"],
        ["meanDiameter"],
        ["smallMeanDiameter", "largeMeanDiameter"],
        ["diameterRatio"],
        ["activeCoils"],
        ["freeLength"],
        ["coneHeight"],
        ["length"],
        ["stripLength"],
        ["deflection2", "deflection3"],
        ["angle2", "angle3"],
        ["force2", "force3"],
        ["moment2", "moment3"],
        ["momentMin", "momentMax"],
        ["allowableForce"],
        ["largestMandrel"],
        ["stress2", "stress3"],
        ["stressMax"],
        ["edgeStressI2", "edgeStressI3"],
        ["allowableStressMin", "allowableStressMax"],
    ];

    private readonly PaperTables tables = new(paper, words);
    private readonly Verification verification = assessment.Verification;

    /// <summary>The reason is the approver's, for signing what is not proven.</summary>
    public void Write(int? revision, Trial? trial, string? reason = null)
    {
        var language = words.Language;
        paper.Facts(
            (words.Translate("Name"), drawing.Name),
            (words.Translate("Kind"), Glossary.NameOf(Spring.KindOf(drawing))[language]),
            (words.Translate("Material"), drawing.Material?.Designation ?? verification.Material),
            (words.Translate("Class"), $"{drawing.SpringClass}"),
            (
                words.Translate("Method"),
                $"{Terms.Of(drawing.Method!)[language]}; {words.Translate("formulas")} v{verification.MethodVersion}"
            ),
            (words.Translate("Revision"), $"{revision}"),
            (Terms.Say("customerDrawing")[language], drawing.CustomerDrawing),
            (Terms.Say("customerRevision")[language], drawing.CustomerRevision)
        );
        tables.Proof(verification.Concluded(drawing, assessment.ToleranceCheck).Proof!, reason);
        paper.Pictures(Sketch.Of(drawing, verification, words), LoadChart.Of(verification, words));
        paper.Say(words.Translate("Sizes are in mm. * For reference."));
        HeadRow();
        Tolerances();

        paper.Title(words.Translate("Checks"));
        tables.Checks(verification.Checks);
        paper.Say(words.Grounds(assessment), isStressed: true);

        paper.Title(words.Translate("Calculation"));
        tables.Quantities(
            verification.Quantities.Except(assessment.ToleranceCheck.Quantities),
            verification.Quantities,
            verification.Checks
        );
        Plan();
        if (trial is not null)
        {
            Write(trial);
        }

        paper.Title(words.Translate("Technical requirements"));
        paper.Table(
            [new("", 1, IsNumber: true), new("", 20), new("", 4)],
            assessment.CoilingPlan.Instructions.Select(
                (rule, index) => new Line([$"{index + 1}", rule.Text[language], words.Cite(rule.Source)])
            )
        );
    }

    private void HeadRow()
    {
        var groups = Summary
            .Select(keys => verification.Quantities.Where(quantity => keys.Contains(quantity.Key)).ToList())
            .Where(group => group.Count > 0)
            .Select(group => (Title: TitleOf(group), Value: ValueOf(group)))
            .ToList();
        paper.Title(words.Translate("Design sizes"));
        paper.Table(
            [
                .. groups.Select(group => new Heading(
                    group.Title,
                    4 + Math.Max(group.Value.Length, group.Title.Split(' ').Max(word => word.Length))
                )),
            ],
            [groups.Select(group => group.Value).ToArray()]
        );

        string TitleOf(List<Quantity> group)
        {
            var symbols = string.Join(" / ", group.Select(one => one.Symbol));
            return $"{symbols}, {words.UnitOf(group[0].Unit)}".TrimEnd(',', ' ');
        }

        string ValueOf(List<Quantity> group) =>
            string.Join(" / ", group.Select(one => words.ValueOf(one, verification.Checks)));
    }

    private void Tolerances()
    {
        var check = assessment.ToleranceCheck;
        paper.Title(words.Translate("Tolerances"));
        paper.Table(
            [
                new(words.Translate("Characteristic"), 7),
                new(words.Translate("Nominal"), 2, IsNumber: true),
                new(words.Translate("Accepted within"), 3.5, IsNumber: true),
                new(words.Translate("Source"), 3),
            ],
            verification
                .Characteristics.Where(one => (one.Lower ?? one.Upper) is not null && !one.IsReference)
                .Select(one => new Line([
                    words.WithUnit(one.Name, one.Unit),
                    words.Of(one.Nominal),
                    words.Of(new Limits(one.Lower, one.Upper)),
                    words.Cite(one.Source),
                ]))
        );
        paper.Table(
            [
                new(words.Translate("Held in production"), 7),
                new(words.Translate("Tolerance"), 3, IsNumber: true),
                new(" ", 5.5),
            ],
            check.Tolerances.Select(held => new Line([
                words.WithUnit(held.Name, held.Unit),
                words.Of(held),
                words.Of(held.Origin),
            ]))
        );
        tables.Quantities(check.Quantities, verification.Quantities, []);
        tables.Checks(check.Checks);
        foreach (var note in check.Notes)
        {
            paper.Say(words.Tell(note));
        }
    }

    private void Plan()
    {
        var plan = assessment.CoilingPlan;
        paper.Title(words.Translate("Settings for making and testing"));
        tables.Quantities(plan.Quantities, [.. verification.Quantities, .. plan.Quantities], []);
        paper.Facts(
            (words.Translate("Machines"), string.Join(", ", plan.Machines.Select(machine => machine.Model))),
            (words.Translate("Testers"), string.Join(", ", plan.Testers.Select(machine => machine.Model)))
        );
    }

    private void Write(Trial trial)
    {
        var coiling = trial.Coiling;
        var treatment = trial.HeatTreatment;
        var test = trial.LoadTest;
        paper.Title(words.Translate($"Trial {trial.Number}"));
        paper.Facts(
            (words.Translate("Wire lot"), coiling.WireLot),
            (words.Translate("Mandrel, mm"), words.Of(coiling.MandrelDiameter)),
            (words.Translate("Machine"), coiling.Machine),
            (
                words.Translate("Heat treatment"),
                treatment is null
                    ? null
                    : $"{words.Of(treatment.Celsius)} °C, {words.Of(treatment.Minutes)} {words.Translate("min")}"
            ),
            (words.Translate("Load cycles"), $"{test?.Cycles}"),
            (words.Translate("Load test"), trial.LoadResult is { } result ? words.Of(result.Verdict) : null)
        );
        tables.Readings([.. coiling.Measured, .. treatment?.Measured ?? [], .. test?.Measured ?? []]);
        tables.Checks([.. trial.Correction?.Checks ?? [], .. trial.LoadResult?.Checks ?? []]);
        if (trial.Settings is [_, ..] settings)
        {
            paper.Title(words.Translate("Corrected settings"));
            tables.Quantities(settings, [], []);
        }
    }
}
