using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Tolerances;
using SpringQms.Calculations.Units;

namespace SpringQms.Calculations.Loads;

/// <summary>The checks of loads and stresses that all kinds share.</summary>
internal static class LoadChecks
{
    private static readonly Text NoLoadDrawn = new(
        "The drawing gives no working load. Trials are held to the calculated one, within the accuracy group's tolerance.",
        "Рабочая нагрузка на чертеже не задана. Образцы сверяются с расчётной в пределах допуска группы точности.");

    private static readonly Text DependsOnLot = new(
        "Inside the allowable range: it depends on the wire lot's strength.",
        "В пределах диапазона допускаемых напряжений: исход зависит от прочности партии проволоки.");

    private static readonly Text TakesASet = new("The spring would take a permanent set.", "Пружина получит остаточную деформацию.");

    /// <summary>Compares a calculated load with the drawing's, and declares it for the load test.</summary>
    public static void AgainstDrawing(this Worksheet sheet, string key, DrawnPoint point, double calculated, Unit unit, LoadTolerance usual)
    {
        if (point.Load is { IsReference: true } reference)
        {
            sheet.Advise(key, calculated, reference.OrWithin(Characteristic.ReferenceShare).Limits, unit, Figure.FromDrawing, Characteristic.OffReference);
            sheet.Measure(key, reference, unit, Figure.FromDrawing, Stage.LoadTest);
        }
        else if (point.Load is { } drawn)
        {
            var (band, source) = (drawn.OrWithin(usual.Share), drawn.Tolerance is null ? usual.Source : Figure.FromDrawing);
            sheet.Require(key, calculated, band.Limits, unit, source);
            sheet.Measure(key, band, unit, source, Stage.LoadTest, isRequired: true);
        }
        else if (point.Number == DrawnPoint.Working)
        {
            sheet.NotRun(key, unit, usual.Source, NoLoadDrawn);
            sheet.Measure(key, new SizeValue(calculated).OrWithin(usual.Share), unit, usual.Source, Stage.LoadTest, isRequired: true);
        }
    }

    public static void AgainstNorms(this Worksheet sheet, string symbol, double highest, double working, Allowable allowable)
    {
        sheet.AddRange("allowableStress", $"[{symbol}]", allowable.Highest, Unit.Stress);
        sheet.Stress("stress", highest, allowable.Highest, "material.allowableStress");
        if (allowable.Working is not null)
        {
            sheet.Stress("workingStress", working, allowable.Working, "material.allowableStress");
        }
    }

    /// <summary>For the kinds whose bending stress no norm of the sources covers.</summary>
    public static void AgainstOwnLimit(this Worksheet sheet, double highest, MaterialProperties material)
    {
        if ((material.AllowableStress ?? material.Stock.AllowableBending) is { } own)
        {
            sheet.AgainstNorms("σ", highest, highest, new(own));
        }
        else
        {
            sheet.Needs("stress", Unit.Stress, Figure.FromDrawing, "material.allowableStress");
        }
    }

    /// <summary>Passes up to the low end of the allowable range, warns inside it and fails above it.</summary>
    public static void Stress(this Worksheet sheet, string key, double stress, Figure? allowable, string field)
    {
        if (allowable is null)
        {
            sheet.NotRun(key, Unit.Stress, Figure.FromDrawing, new(
                $"Give {field}, or material.tensileStrength where the method has a norm for this class.",
                $"Задайте {field} или, если в методике есть норма для этого класса, material.tensileStrength."));
        }
        else if (Limits.Compare(stress, allowable.Value.Upper) > 0)
        {
            sheet.Require(key, stress, Limits.AtMost(allowable.Value.Upper), Unit.Stress, allowable.Source, TakesASet);
        }
        else
        {
            sheet.Advise(key, stress, Limits.AtMost(allowable.Value.Lower), Unit.Stress, allowable.Source, DependsOnLot);
        }
    }
}
