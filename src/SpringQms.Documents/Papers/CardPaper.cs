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
        ["wireDiameter"], ["wireWidth", "wireHeight"], ["thickness", "width"], ["meanDiameter"], ["smallMeanDiameter", "largeMeanDiameter"],
        ["diameterRatio"], ["activeCoils"], ["freeLength"], ["coneHeight"], ["length"], ["stripLength"], ["deflection2", "deflection3"], ["angle2", "angle3"],
        ["force2", "force3"], ["moment2", "moment3"], ["momentMin", "momentMax"], ["allowableForce"], ["largestMandrel"], ["stress2", "stress3"], ["stressMax"],
        ["edgeStressI2", "edgeStressI3"], ["allowableStressMin", "allowableStressMax"],
    ];

    private readonly PaperTables tables = new(paper, words);
    private readonly Verification verification = assessment.Verification;

    /// <summary>The reason is the approver's, for signing what is not proven.</summary>
    public void Write(int? revision, Trial? trial, string? reason = null)
    {
        var language = words.Language;
        paper.Facts(
            (words.Say("Name", "Наименование"), drawing.Name),
            (words.Say("Kind", "Вид"), Glossary.NameOf(Spring.KindOf(drawing))[language]),
            (words.Say("Material", "Материал"), drawing.Material?.Designation ?? verification.Material),
            (words.Say("Class", "Класс"), $"{drawing.SpringClass}"),
            (words.Say("Method", "Методика"), $"{Terms.Of(drawing.Method!)[language]}; {words.Say("formulas", "формулы")} v{verification.MethodVersion}"),
            (words.Say("Revision", "Редакция"), $"{revision}"),
            (Terms.Say("customerDrawing")[language], drawing.CustomerDrawing),
            (Terms.Say("customerRevision")[language], drawing.CustomerRevision));
        tables.Proof(verification.Concluded(drawing, assessment.ToleranceCheck).Proof!, reason);
        paper.Pictures(Sketch.Of(drawing, verification, words), LoadChart.Of(verification, words));
        paper.Say(words.Say("Sizes are in mm. * For reference.", "Размеры в мм. * Размеры для справок."));
        HeadRow();
        Tolerances();

        paper.Title(words.Say("Checks", "Проверки"));
        tables.Checks(verification.Checks);
        paper.Say(words.Grounds(assessment), isStressed: true);

        paper.Title(words.Say("Calculation", "Поверочный расчёт"));
        tables.Quantities(verification.Quantities.Except(assessment.ToleranceCheck.Quantities), verification.Quantities, verification.Checks);
        Plan();
        if (trial is not null)
        {
            Write(trial);
        }

        paper.Title(words.Say("Technical requirements", "Технические требования"));
        paper.Table(
            [new("", 1, IsNumber: true), new("", 20), new("", 4)],
            assessment.CoilingPlan.Instructions.Select((rule, index) => new Line([$"{index + 1}", rule.Text[language], words.Cite(rule.Source)])));
    }

    private void HeadRow()
    {
        var groups = Summary.Select(keys => verification.Quantities.Where(quantity => keys.Contains(quantity.Key)).ToList()).Where(group => group.Count > 0)
            .Select(group => (
                Title: $"{string.Join(" / ", group.Select(one => one.Symbol))}, {words.UnitOf(group[0].Unit)}".TrimEnd(',', ' '),
                Value: string.Join(" / ", group.Select(one => words.ValueOf(one, verification.Checks)))))
            .ToList();
        paper.Title(words.Say("Design sizes", "Расчётные размеры пружины"));
        paper.Table(
            [.. groups.Select(group => new Heading(group.Title, 4 + Math.Max(group.Value.Length, group.Title.Split(' ').Max(word => word.Length))))],
            [groups.Select(group => group.Value).ToArray()]);
    }

    private void Tolerances()
    {
        var check = assessment.ToleranceCheck;
        paper.Title(words.Say("Tolerances", "Допускаемые отклонения"));
        paper.Table(
            [
                new(words.Say("Characteristic", "Параметр"), 7), new(words.Say("Nominal", "Номинал"), 2, IsNumber: true),
                new(words.Say("Accepted within", "Пределы приёмки"), 3.5, IsNumber: true), new(words.Say("Source", "Источник"), 3),
            ],
            verification.Characteristics.Where(one => (one.Lower ?? one.Upper) is not null && !one.IsReference).Select(one => new Line(
                [words.WithUnit(one.Name, one.Unit), words.Of(one.Nominal), words.Of(new Limits(one.Lower, one.Upper)), words.Cite(one.Source)])));
        paper.Table(
            [new(words.Say("Held in production", "Допуски по расчёту"), 7), new(words.Say("Tolerance", "Допуск"), 3, IsNumber: true), new(" ", 5.5)],
            check.Tolerances.Select(held => new Line([words.WithUnit(held.Name, held.Unit), words.Of(held), words.Of(held.Origin)])));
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
        paper.Title(words.Say("Settings for making and testing", "Наладка и испытание"));
        tables.Quantities(plan.Quantities, [.. verification.Quantities, .. plan.Quantities], []);
        paper.Facts(
            (words.Say("Machines", "Автоматы"), string.Join(", ", plan.Machines.Select(machine => machine.Model))),
            (words.Say("Testers", "Испытательные машины"), string.Join(", ", plan.Testers.Select(machine => machine.Model))));
    }

    private void Write(Trial trial)
    {
        var (coiling, treatment, test) = (trial.Coiling, trial.HeatTreatment, trial.LoadTest);
        paper.Title(words.Say($"Trial {trial.Number}", $"Опытная навивка № {trial.Number}"));
        paper.Facts(
            (words.Say("Wire lot", "Партия проволоки"), coiling.WireLot),
            (words.Say("Mandrel, mm", "Оправка, мм"), words.Of(coiling.MandrelDiameter)),
            (words.Say("Machine", "Автомат"), coiling.Machine),
            (words.Say("Heat treatment", "Термообработка"),
                treatment is null ? null : $"{words.Of(treatment.Celsius)} °C, {words.Of(treatment.Minutes)} {words.Say("min", "мин")}"),
            (words.Say("Load cycles", "Число нагружений"), $"{test?.Cycles}"),
            (words.Say("Load test", "Итог нагружения"), trial.LoadResult is { } result ? words.Of(result.Verdict) : null));
        tables.Readings([.. coiling.Measured, .. treatment?.Measured ?? [], .. test?.Measured ?? []]);
        tables.Checks([.. trial.Correction?.Checks ?? [], .. trial.LoadResult?.Checks ?? []]);
        if (trial.Settings is [_, ..] settings)
        {
            paper.Title(words.Say("Corrected settings", "Наладка с поправкой по образцам"));
            tables.Quantities(settings, [], []);
        }
    }
}
