using System.Text.RegularExpressions;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.FirstDay;
using SpringQms.Quality.Gauges;

namespace SpringQms.Documents.FirstDay;

internal sealed partial class GaugeSheet : ListSheet
{
    private const string Kind = "specification.kind";
    private const string Range = "specification.rangeTo";
    private const string Resolution = "specification.resolution";
    private const string Units = "specification.units";

    public override FirstDayList List => FirstDayList.Gauges;

    public override string FileName => "gauges";

    public override IReadOnlyList<ListColumn> Columns { get; } =
    [
        new("number", Translate("Inventory number"), IsRequired: true),
        new("name", Terms.Say("name"), IsRequired: true),
        new(Kind, Terms.Say("kind")) { Choices = Terms.Choices(typeof(GaugeKind)) },
        new(Range, Translate("Range", context: "of a gauge"))
        {
            Hint = Translate("Both ends, as in 0…150."),
            HoldsFigures = true,
        },
        new(Resolution, Terms.Say("resolution")) { HoldsFigures = true },
        new(Units, Terms.Say("units"))
        {
            Hint = Translate(
                "The unit of the range and the resolution. It is required for a force or torque tester: N "
                    + "or kgf, for example."
            ),
            Shown = Terms.Choices(typeof(UnitSystem)),
        },
        new("on", Translate("Calibrated on")),
        new("dueOn", Translate("Next due on"))
        {
            Hint = Translate("A gauge cannot be used until both dates are given."),
        },
        new("note", Translate("Certificate of calibration")),
    ];

    internal override FirstDayRow Read(RowCells cells)
    {
        var number = cells.Words("number") ?? "";
        var register = new RegisterGauge(number, cells.Words("name") ?? "") { Specification = SpecificationIn(cells) };
        var calibration = cells.Demand(ifAnyOf: ["on", "dueOn", "note"], required: ["on", "dueOn"])
            ? new RecordCalibration(
                number,
                cells.Date("on") ?? default,
                Passed: true,
                cells.Date("dueOn"),
                cells.Words("note")
            )
            : null;
        return new GaugeRow(register, calibration);
    }

    private static GaugeSpecification? SpecificationIn(RowCells cells)
    {
        cells.Demand(ifAnyOf: [Range, Resolution], required: [Kind]);
        if (cells.Choice<GaugeKind>(Kind) is not { } kind)
        {
            return null;
        }

        // The scale of a hardness tester is no unit that a sheet converts, and has only its name.
        var symbol = new GaugeSpecification(kind).ScaleUnit;
        var scale = SheetUnit.Find(symbol);
        var stated = StatedUnit(cells, symbol, scale);
        var otherwise = stated ?? (kind is GaugeKind.ForceTester or GaugeKind.TorqueTester ? null : scale);
        var range = cells.Amount(Range, scale?.Quantity, otherwise);
        var step = cells.Amount(Resolution, scale?.Quantity, stated ?? range?.Unit ?? otherwise);
        var system = kind is GaugeKind.ForceTester or GaugeKind.TorqueTester ? (range ?? step)?.Unit?.System : null;
        var (from, to) = EndsOf(range, cells);
        return new(
            kind,
            cells.Figure(Range, from, FactorOf(range)),
            cells.Figure(Range, to, FactorOf(range)),
            cells.Figure(Resolution, step?.Text, FactorOf(step)),
            system
        );

        double FactorOf(Amount? amount) => amount?.Unit?.FactorTo(system ?? UnitSystem.Kgf) / scale?.Factor ?? 1;
    }

    private static SheetUnit? StatedUnit(RowCells cells, string symbol, SheetUnit? scale)
    {
        if (cells.Words(Units) is not { } written)
        {
            return null;
        }

        var unit = SheetUnit.Find(written);
        if (scale is null ? Identifier.Fold(written) != Identifier.Fold(symbol) : unit?.Quantity != scale.Quantity)
        {
            cells.Refuse(
                Units,
                InputCodes.Contradiction,
                Translate($"its unit cannot be converted to {Unit.Name(symbol)}; check the unit")
            );
            return scale;
        }

        return unit;
    }

    private static (string? From, string? To) EndsOf(Amount? range, RowCells cells)
    {
        if (range is null)
        {
            return default;
        }

        if (BetweenEnds().Split(range.Text) is [var from, var to])
        {
            return cells.IsAmbiguous(Range, to) ? default : (from, to);
        }

        cells.Refuse(Range, InputCodes.Unreadable, Translate("write both ends of the range, as in 0…150"));
        return default;
    }

    [GeneratedRegex(@"\s*(?:[-–—…÷]|\.{2,3})\s*")]
    private static partial Regex BetweenEnds();
}
