using SpringQms.Calculations;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Tolerances;

namespace SpringQms.Documents.Cards;

/// <summary>A draft calculation card for a terminal.</summary>
public sealed class TextCard(TextWriter output, Language language)
{
    private readonly CardWords words = new(language);

    public void Write(Drawing drawing, Assessment assessment)
    {
        var (verification, tolerances, plan) = assessment;
        output.WriteLine($"{drawing.PartNumber}  {drawing.Name}".TrimEnd());
        output.WriteLine(
            $"{Glossary.NameOf(Spring.KindOf(drawing))[language]}; {drawing.Material?.Designation}; {words.Say("class", "класс")} {drawing.SpringClass}");

        Heading(words.Say("Sizes, loads and stresses", "Размеры, нагрузки и напряжения"));
        Quantities(verification.Quantities.Except(tolerances.Quantities), verification.Checks);
        Heading(words.Say("Checks", "Проверки"));
        Checks(verification.Checks);
        Tolerances(tolerances);
        Plan(plan);

        output.WriteLine();
        output.WriteLine(
            $"{words.Say("Verdict", "Заключение")}: {words.Of(verification.Verdict)}. {words.Say("Tolerance check", "Поверка допусков")}: {words.Of(tolerances.Outcome)}.");
        output.WriteLine();
    }

    private void Tolerances(ToleranceCheck tolerances)
    {
        Heading(words.Say("Tolerance check", "Поверка допусков"));
        Quantities(tolerances.Quantities, []);
        Columns(
            tolerances.Tolerances.Select(held => new[] { held.Name[language], words.Of(held), words.UnitOf(held.Unit), words.Of(held.Origin) }), numbers: 1);
        Checks(tolerances.Checks);
        Columns(tolerances.Notes.Select(note => new[] { note[language] }));
    }

    private void Plan(CoilingPlan plan)
    {
        Heading(words.Say("Making the trial", "Изготовление образцов"));
        Quantities(plan.Quantities, []);
        Machines(words.Say("Machines", "Автоматы"), plan.Machines);
        Machines(words.Say("Testers", "Испытательные машины"), plan.Testers);
        Columns(plan.Instructions.Select(instruction => new[] { words.Cite(instruction.Source), instruction.Text[language] }));
    }

    private void Machines(string label, IReadOnlyList<Machine> machines)
    {
        if (machines.Count > 0)
        {
            output.WriteLine($"  {label}: {string.Join(", ", machines.Select(machine => machine.Model))}");
        }
    }

    private void Quantities(IEnumerable<Quantity> quantities, IReadOnlyList<Check> checks) => Columns(
        quantities.Select(quantity => new[]
        {
            quantity.Name[language],
            quantity.Symbol,
            words.ValueOf(quantity, checks),
            words.UnitOf(quantity.Unit),
            words.Cite(quantity.Source),
            words.Cite(quantity.Formula),
        }),
        numbers: 2);

    private void Checks(IEnumerable<Check> checks) => Columns(
        checks.Select(check => new[]
        {
            words.Of(check.Outcome),
            check.Name[language],
            check.ActualText?[language] ?? "",
            check.Requirement?[language] ?? "",
            check.Actual is null ? "" : words.UnitOf(check.Unit),
            words.Cite(check.Source),
            check.Note?[language] ?? "",
        }),
        numbers: 2);

    private void Heading(string heading)
    {
        output.WriteLine();
        output.WriteLine(heading);
    }

    /// <summary>The column of numbers is aligned to the right.</summary>
    private void Columns(IEnumerable<string[]> table, int numbers = -1)
    {
        var rows = table.ToList();
        foreach (var row in rows)
        {
            var cells = row.Select(
                (cell, column) => rows.Max(other => other[column].Length) is var width && column == numbers ? cell.PadLeft(width) : cell.PadRight(width));
            output.WriteLine($"  {string.Join("  ", cells)}".TrimEnd());
        }
    }
}
