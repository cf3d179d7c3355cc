using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Process;

namespace SpringQms.Calculations.Comparing;

/// <summary>What one method makes of a drawing.</summary>
/// <param name="Method">The method.</param>
/// <param name="Conclusion">Null if it refuses the drawing.</param>
/// <param name="Refusals">Why it does.</param>
public sealed record ComparedMethod(Method Method, Conclusion? Conclusion, IReadOnlyList<Fault> Refusals);

/// <summary>One quantity under each method, in their order; null where a method has none.</summary>
/// <param name="Key">Its key.</param>
/// <param name="ByMethod">With the formula and the source that it differs by.</param>
public sealed record ComparedQuantity(string Key, IReadOnlyList<Quantity?> ByMethod);

/// <summary>One check under each method, in their order; null where a method does not make it.</summary>
/// <param name="Key">Its key.</param>
/// <param name="ByMethod">With the limit and the source that it differs by.</param>
public sealed record ComparedCheck(string Key, IReadOnlyList<Check?> ByMethod);

/// <summary>The limits of one measured size or load under each method, in their order.</summary>
/// <param name="Key">Its key.</param>
/// <param name="ByMethod">With the source of the tolerance.</param>
public sealed record ComparedTolerance(string Key, IReadOnlyList<Characteristic?> ByMethod);

/// <summary>One drawing under the RTM, the OST and EN 13906. It lists only what they differ in.</summary>
/// <param name="Methods">The three.</param>
/// <param name="AssumedClass">The class taken for the Russian methods, if the drawing has none.</param>
/// <param name="Quantities">Those that two methods or more calculate.</param>
/// <param name="Checks">Those that differ in their outcome or their limit, or that not all make.</param>
/// <param name="Tolerances">Those that differ.</param>
public sealed record MethodComparison(
    IReadOnlyList<ComparedMethod> Methods,
    SpringClass? AssumedClass,
    IReadOnlyList<ComparedQuantity> Quantities,
    IReadOnlyList<ComparedCheck> Checks,
    IReadOnlyList<ComparedTolerance> Tolerances
)
{
    private const int Digits = 5;

    private static readonly Method[] Compared = [Method.Rtm, Method.Ost, Method.En13906];

    /// <summary>The drawing must be valid under its own method.</summary>
    public static Result<MethodComparison> Of(Drawing drawing, Library? library = null) =>
        Calculator
            .Read(drawing, library)
            .Map(read =>
            {
                var usualClass = read.Conditions.Duty.IsDynamic ? SpringClass.I : SpringClass.II;
                var classed = WithTotalCoils(drawing, library) with { SpringClass = drawing.SpringClass ?? usualClass };
                var results = Array.ConvertAll(Compared, method =>
                    Calculator.Verify(classed with { Method = method }, library)
                );
                return Of(results, drawing.SpringClass is null ? usualClass : null);
            });

    private static MethodComparison Of(Result<Verification>[] results, SpringClass? assumedClass)
    {
        var quantities = Rows(
            results,
            one => one.Quantities,
            quantity => quantity.Key,
            quantity => Shown(quantity.Value)
        );
        var checks = Rows(
            results,
            one => one.Checks.Where(IsMade),
            check => check.Key,
            check => (check.Outcome, Shown(check.Lower), Shown(check.Upper))
        );
        var tolerances = Rows(
            results,
            one => one.Characteristics,
            size => size.Key,
            size => (Shown(size.Lower), Shown(size.Upper))
        );
        var accepted = results.Count(result => result.IsAccepted);
        return new(
            [
                .. Compared.Zip(results, (method, result) =>
                    new ComparedMethod(method, result.Value?.Conclusion, result.Faults)
                ),
            ],
            assumedClass,
            [.. from row in quantities where row.Differs select new ComparedQuantity(row.Key, row.Cells)],
            [
                .. from row in checks
                where row.Differs || row.Cells.Count(cell => cell is not null) < accepted
                select new ComparedCheck(row.Key, row.Cells),
            ],
            [.. from row in tolerances where row.Differs select new ComparedTolerance(row.Key, row.Cells)]
        );
    }

    // Only EN 13906 supplies the total coils of a drawing that leaves them out.
    private static Drawing WithTotalCoils(Drawing drawing, Library? library) =>
        drawing.Spring?.Compression is { TotalCoils: null, EndForm: null } spring
        && Calculator.Verify(drawing, library).Value?.Quantities.ValueOf("totalCoils") is { } total
            ? drawing with
            {
                Spring = new() { Compression = spring with { TotalCoils = total } },
            }
            : drawing;

    private static bool IsMade(Check check) => check.Outcome != Outcome.NotRun || check.Lacks is not null;

    private static string? Shown(double? value) => value is { } known ? Figures.Rounded(known, Digits).En : null;

    private static IEnumerable<(string Key, T?[] Cells, bool Differs)> Rows<T, TShown>(
        Result<Verification>[] results,
        Func<Verification, IEnumerable<T>> linesOf,
        Func<T, string> keyOf,
        Func<T, TShown> shown
    )
        where T : class
    {
        var columns = Array.ConvertAll(results, result =>
            result.Value is { } verified ? linesOf(verified).ToList() : []
        );
        return from key in columns.SelectMany(column => column).Select(keyOf).Distinct()
            let cells = Array.ConvertAll(columns, column => column.Find(line => keyOf(line) == key))
            select (key, cells, cells.OfType<T>().DistinctBy(shown).Count() > 1);
    }
}
