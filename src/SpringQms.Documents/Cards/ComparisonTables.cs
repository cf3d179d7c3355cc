using SpringQms.Calculations.Comparing;
using SpringQms.Calculations.Units;

namespace SpringQms.Documents.Cards;

/// <summary>What one method says in one row: the figure, and what it comes from.</summary>
public sealed record ComparisonCell(string Value, string Grounds, Outcome? Outcome = null);

public sealed record ComparisonRow(string Name, IReadOnlyList<ComparisonCell?> Cells);

public sealed record ComparisonTable(string Title, IReadOnlyList<ComparisonRow> Rows);

/// <summary>A comparison of the methods in words, for a page or a terminal.</summary>
public sealed class ComparisonTables(MethodComparison comparison, CardWords words, UnitSystem? units = null)
{
    public IEnumerable<string> Methods => comparison.Methods.Select(one => Terms.Of(one.Method)[words.Language]);

    public string? Assumption =>
        comparison.AssumedClass is { } taken
            ? words.Translate($"The drawing has no class. The RTM and the OST take it as class {taken.ToString()}.")
            : null;

    public IEnumerable<ComparisonTable> Tables =>
        [
            new(
                words.Translate("Conclusion"),
                [new(words.Translate("The drawing"), [.. comparison.Methods.Select(CellOf)])]
            ),
            new(words.Translate("Checks that differ"), [.. comparison.Checks.Select(RowOf)]),
            new(words.Translate("Quantities that differ"), [.. comparison.Quantities.Select(RowOf)]),
            new(words.Translate("Tolerances that differ"), [.. comparison.Tolerances.Select(RowOf)]),
        ];

    private static ComparisonRow Row<T>(
        IEnumerable<T?> byMethod,
        Func<T, string> nameOf,
        Func<T, ComparisonCell> cellOf
    )
        where T : class =>
        new(nameOf(byMethod.OfType<T>().First()), [.. byMethod.Select(one => one is null ? null : cellOf(one))]);

    private static string Joined(params string?[] pieces) =>
        string.Join("; ", pieces.Where(piece => !string.IsNullOrEmpty(piece)));

    private ComparisonCell CellOf(ComparedMethod method) =>
        method.Conclusion is { } conclusion
            ? new(words.Of(conclusion), "")
            : new(
                words.Translate("refused"),
                Joined([
                    .. method.Refusals.Select(fault =>
                        $"{FieldNames.NameOf(fault.Field ?? "")[words.Language]}: {words.Tell(fault.Cause)}"
                    ),
                ])
            );

    private ComparisonRow RowOf(ComparedCheck row) =>
        Row(row.ByMethod.Select(one => one?.In(units)), words.NameOf, CellOf);

    private ComparisonCell CellOf(Check check)
    {
        var unit = check.Actual is null ? "" : words.UnitOf(check.Unit);
        var required = check.Requirement is { } requirement ? $"({requirement[words.Language]})" : "";
        var note = check.Note is { } why ? words.Tell(why) : null;
        return new(
            $"{check.ActualText?[words.Language]} {required} {unit}".Trim(),
            Joined(words.Cite(check.Source), note),
            check.Outcome
        );
    }

    private ComparisonRow RowOf(ComparedQuantity row) =>
        Row(
            row.ByMethod.Select(one => one?.In(units)),
            one => words.WithUnit(one.Name, one.Unit),
            one => new(words.Of(one.Value), Joined(words.Working(one, []), words.Cite(one.Source)))
        );

    private ComparisonRow RowOf(ComparedTolerance row) =>
        Row(
            row.ByMethod.Select(one => one?.In(units)),
            one => words.WithUnit(one.Name, one.Unit),
            one => new(words.Of(new Limits(one.Lower, one.Upper)), words.Cite(one.Source))
        );
}
