using System.Globalization;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Drawings;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Measurements;

/// <summary>Reads a tester's force and travel, and takes the forces at the drawing's lengths from them.</summary>
internal static class TesterFile
{
    private const string Travel = "travel";
    private const string Force = "force";

    private static readonly Vocabulary Vocabulary = new(
        new[] { Travel, Force }.SelectMany(key => Synonyms.Of($"curve:{key}").Select(spelling => (key, spelling)))
    );

    public static bool IsOne(SheetFile file) => file.ReadTables(Vocabulary, []).Value is [var table] && HasBoth(table);

    public static Result<MeasurementSheet> Read(SheetFile file, Verification verification, double zeroAt)
    {
        var notes = new List<Text>();
        var lengths = Enumerable
            .Range(1, 3)
            .Select(point => (Key: $"force{point}", Length: verification.Quantities.ValueOf($"length{point}")))
            .Where(point => point.Length is not null && Samples.UnitOf(point.Key, verification) is not null)
            .ToList();
        if (lengths is [] || !(Math.Abs(zeroAt) < 1e6))
        {
            return new Fault(
                InputCodes.OutOfRange,
                "zeroAt",
                Translate("a curve needs a length at zero travel, and a drawing with forces at lengths")
            );
        }

        var tables = file.ReadTables(Vocabulary, notes, HasBoth);
        var recorded = tables.Then(found =>
            found is [var only] && HasBoth(only)
                ? Points(only)
                : JsonFile.Unreadable(Translate("a curve needs one column of travel and one of force"))
        );
        if (recorded.Value is not var (points, units))
        {
            return new(recorded.Faults);
        }

        // Of the strokes that pass the most drawn lengths, the last is taken, when the spring has settled.
        var lengthens = lengths[^1].Length > verification.Quantities.ValueOf("freeLength");
        var stroke = ForceCurve
            .Strokes(points, zeroAt, lengthens)
            .Reverse()
            .MaxBy(one => lengths.Count(point => ForceCurve.ForceAt(one, point.Length!.Value) is not null))
            ?? [];
        var forces = lengths
            .Select(point => (point.Key, point.Length, Force: ForceCurve.ForceAt(stroke, point.Length!.Value)))
            .ToLookup(point => point.Force >= 0);
        if (!forces[true].Any())
        {
            return new Fault(
                InputCodes.OutOfRange,
                "zeroAt",
                Translate("the curve passes none of the drawing's lengths under load; check the length at zero travel")
            );
        }

        notes.AddRange(
            forces[false]
                .Select(point =>
                    Translate(
                        $"{Glossary.NameOf(point.Key)}: "
                            + $"the curve does not pass {Figures.Rounded(point.Length!.Value, 5)} mm under load"
                    )
                )
        );
        Reading[] readings =
        [
            .. forces[true].Select(point => new Reading(point.Key, [Math.Round(point.Force!.Value, 6)], units)),
        ];
        return new MeasurementSheet(readings, notes) { Curve = new(zeroAt, units, ForceCurve.Thinned(stroke)) };
    }

    private static bool HasBoth(SheetTable table) =>
        table.ColumnOf(Travel) is not null && table.ColumnOf(Force) is not null;

    private static Result<Recorded> Points(SheetTable table)
    {
        var numbers = new NumberCells(table, _ => true);
        var faults = new FaultList();
        var points = new List<(double Travel, double Force)>();
        UnitSystem? units = null;
        foreach (var row in table.Rows.TakeWhile(_ => faults.Count == 0))
        {
            faults.AddRange(table.Overflow(row) is { } overflow ? [overflow] : []);
            points.Add(
                (Figure(row, table.ColumnOf(Travel)!, Unit.Length), Figure(row, table.ColumnOf(Force)!, Unit.Force))
            );
        }

        if (faults.Count == 0 && points.Count < 2)
        {
            faults.Add(JsonFile.Unreadable(Translate("a curve has at least two points")));
        }

        return faults.Count > 0 ? faults : new Recorded(points, units!.Value);

        double Figure(SheetRow row, Column column, Unit quantity)
        {
            // A tester writes a fixed number of decimals, and never a mark between thousands.
            var cell = row.At(column.Index) ?? new(row.Number, column.Index, "—");
            var asNumber = cell.Kind == CellKind.Text ? cell with { Kind = CellKind.Number } : cell;
            var amount = numbers.Read(row, column, asNumber, quantity, otherwise: null);
            var isNumber = double.TryParse(
                amount.Value?.Text.Replace(',', '.'),
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out var value
            );
            if (!isNumber || !(Math.Abs(value) < 1e7))
            {
                var cause = Translate($"\"{FaultList.Quote(cell.Text)}\" is not a number");
                var fault = table.PlaceOf(row, column).Fault(InputCodes.Unreadable, cause);
                faults.AddRange(amount.IsAccepted ? [fault] : amount.Faults);
                return 0;
            }

            units ??= quantity == Unit.Force ? amount.Value!.Unit!.System : null;
            return value * (amount.Value!.Unit?.FactorTo(units ?? default) ?? 1);
        }
    }

    private sealed record Recorded(List<(double Travel, double Force)> Points, UnitSystem Units);
}
