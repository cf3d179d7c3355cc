using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;

namespace SpringQms.Calculations.Process;

/// <summary>A step of the trial after which samples are judged. Sizes as coiled are never judged.</summary>
public enum Stage
{
    /// <summary>Heat treatment.</summary>
    HeatTreatment,

    /// <summary>The load test.</summary>
    LoadTest,
}

/// <summary>Something that is measured on samples.</summary>
/// <param name="Key">The name to give in a reading.</param>
/// <param name="Nominal">Its nominal value, if the drawing has one.</param>
/// <param name="Lower">The lower limit; null if it is only recorded.</param>
/// <param name="Upper">The upper limit; null if it is only recorded.</param>
/// <param name="Unit">The unit of the value and its limits.</param>
/// <param name="Source">The clause that sets the limits, or "drawing".</param>
/// <param name="JudgedAfter">The step from which on it is judged.</param>
public sealed record Characteristic(
    string Key,
    double? Nominal,
    double? Lower,
    double? Upper,
    string Unit,
    string Source,
    Stage JudgedAfter
)
{
    internal const string SetKey = "set";
    internal const double ReferenceShare = 0.05;

    internal static readonly Text OffReference = Translate("A reference value: it never fails the part.");

    /// <summary>Whether its step cannot be recorded without it.</summary>
    public bool IsRequired { get; init; }

    /// <summary>Whether it is marked * on the drawing: compared and reported, but never failed.</summary>
    public bool IsReference { get; init; }

    /// <summary>The characteristic that it stands in for when that one is not measured, as the inner diameter does for the outer.</summary>
    public string? StandsFor { get; init; }

    /// <summary>The characteristic whose change in the load test it is. It is calculated, not read.</summary>
    public string? ChangeOf { get; init; }

    /// <summary>With one limit only: the middle of the tolerance that the card tells the shop to hold.</summary>
    public double? Aim { get; init; }

    /// <summary>What it is called.</summary>
    public Text Name => Glossary.NameOf(Key);

    /// <summary>Whether its limits apply to a reading taken then.</summary>
    public bool IsJudgedOn(Occasion occasion) =>
        !IsReference
        && (
            occasion is Occasion.AfterLoadTest or Occasion.Inspection
            || (occasion, JudgedAfter) is (Occasion.HeatTreated, Stage.HeatTreatment)
        );

    /// <summary>What the shop aims at: the middle of the tolerance.</summary>
    internal double? Target => (Lower + Upper) / 2 ?? Aim ?? Nominal;
}

/// <summary>How a kind declares what its trial measures.</summary>
internal static class Declarations
{
    public static void Measure(
        this Worksheet sheet,
        string key,
        SizeValue? size,
        Unit unit,
        string source,
        Stage stage,
        bool isRequired = false
    )
    {
        var held = size is { IsReference: true } reference ? reference.OrWithin(Characteristic.ReferenceShare) : size;
        var limits = held is { Tolerance: not null } toleranced ? toleranced.Limits : default;
        sheet.Characteristics.Add(
            new(key, size?.Nominal, limits.Lower, limits.Upper, unit.In(sheet.Units), source, stage)
            {
                IsRequired = isRequired,
                IsReference = size is { IsReference: true },
            }
        );
    }

    /// <summary>A size that a standard may have given its tolerance. A reference size is compared with the drawing alone.</summary>
    public static void Measure(this Worksheet sheet, string key, Figure size, Unit unit, Stage stage, bool isRequired)
    {
        var isBareReference = size.Value.IsReference && size.Source != Figure.FromDrawing;
        sheet.Measure(
            key,
            isBareReference ? size.Value with { Tolerance = null } : size.Value,
            unit,
            isBareReference ? Figure.FromDrawing : size.Source,
            stage,
            isRequired
        );
    }

    /// <summary>A size of the drawing that is judged from heat treatment on, if it is measured.</summary>
    public static void GivenAndMeasured(this Worksheet sheet, string key, string symbol, Figure size, Unit unit)
    {
        sheet.Given(key, symbol, size.Value.Nominal, unit);
        sheet.Measure(key, size, unit, Stage.HeatTreatment, isRequired: false);
    }

    public static void GivenAndMeasured(this Worksheet sheet, string key, string symbol, SizeValue size, Unit unit) =>
        sheet.GivenAndMeasured(key, symbol, new Figure(size, Figure.FromDrawing), unit);

    /// <summary>The size without load whose change is the set, where no standard gives it a tolerance.</summary>
    public static void MeasureFree(this Worksheet sheet, string key, SizeValue? size, Unit unit, Conditions conditions)
    {
        sheet.Measure(
            key,
            size,
            unit,
            Figure.FromDrawing,
            Stage.LoadTest,
            isRequired: size is { IsReference: false, Tolerance: not null }
        );
        sheet.MeasureSet(key, conditions.MaxSet, unit);
    }

    public static void MeasureInstead(this Worksheet sheet, string key, double nominal, Unit unit, string standsFor) =>
        sheet.Characteristics.Add(
            new(key, nominal, null, null, unit.In(sheet.Units), Figure.FromDrawing, Stage.HeatTreatment)
            {
                StandsFor = standsFor,
            }
        );

    public static void AimAt(this Worksheet sheet, string key, double aim)
    {
        if (sheet.Characteristics.FindIndex(measured => measured.Key == key) is >= 0 and var at)
        {
            sheet.Characteristics[at] = sheet.Characteristics[at] with { Aim = Math.Round(aim, 9) };
        }
    }

    public static void MeasureSet(this Worksheet sheet, string of, double? limit, Unit unit) =>
        sheet.Characteristics.Add(
            new(Characteristic.SetKey, null, 0 - limit, limit, unit.In(sheet.Units), Figure.FromDrawing, Stage.LoadTest)
            {
                ChangeOf = of,
            }
        );
}
