using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Process;

namespace SpringQms.Calculations.Loads;

/// <summary>The checks of loads that all kinds share.</summary>
internal static class LoadChecks
{
    // A drawn load is itself up to about this share off the calculated one.
    private const double NearUnitsFactor = 0.15;

    private static readonly Text UnitsSwapped = Translate(
        "The drawn and the calculated load differ by a factor of about 9.81, so kgf and newtons may have "
            + "been confused."
    );

    private static readonly Text NoLoadDrawn = Translate(
        "The drawing gives no working load. A trial's springs must give the calculated load, within the "
            + "accuracy group's tolerance."
    );

    private static readonly Text OffPreloadAdvice = Translate(
        "The OST advises a preload of 0.3 to 0.8 of the working load."
    );

    private static readonly Text OffTestLoadAdvice = Translate(
        "The OST advises a maximum load of 1.1 to 1.25 times the working one."
    );

    /// <summary>
    /// Compares a calculated load with the drawing's, and declares it for the load test. The function gives the load at
    /// any position, so that the drawing may put the tolerance on the position instead of the load (RTM 2.5).
    /// </summary>
    public static void AgainstDrawing(
        this Worksheet sheet,
        string key,
        DrawnPoint point,
        double calculated,
        Unit unit,
        LoadTolerance usual,
        Func<double, double>? loadAt = null
    )
    {
        if (point is { HasTolerance: true, Load: { Tolerance: null, IsReference: false } bare } && loadAt is not null)
        {
            // A spring that gives the load only at the far end of the tolerance is the weakest one at the nominal.
            var (one, other) = (calculated - loadAt(point.Furthest), calculated - loadAt(point.Nearest));
            point = point with { Load = bare with { Tolerance = new(Math.Min(one, other), Math.Max(one, other)) } };
        }
        else if (point.HasTolerance)
        {
            var text = Translate(
                $"The tolerance on {point.Field} was not used for the load at that point, "
                    + $"which is calculated and tested at the nominal position."
            );
            sheet.Remarks.Add(new(RemarkKind.NotUsed, point.Field, text));
        }

        if (point.Load is { IsReference: true } reference)
        {
            var near = reference.OrWithin(Characteristic.ReferenceShare).Limits;
            sheet.Advise(key, calculated, near, unit, Figure.FromDrawing, Characteristic.OffReference);
            sheet.Measure(key, reference, unit, Figure.FromDrawing, Stage.LoadTest);
        }
        else if (point.Load is { } drawn)
        {
            var band = usual.Complete(drawn).AimedAt(calculated);
            var source = drawn.Tolerance is null ? usual.Source : Figure.FromDrawing;
            var note = band.Limits.Contains(calculated) ? null : OffDrawing(sheet, calculated, band, unit);
            sheet.Require(key, calculated, band.Limits, unit, source, note);
            sheet.Measure(key, band, unit, source, Stage.LoadTest, isRequired: true);
        }
        else if (point.Number == DrawnPoint.Working)
        {
            sheet.NotRun(key, unit, usual.Source, NoLoadDrawn);
            var band = usual.Complete(new(calculated));
            sheet.Measure(key, band, unit, usual.Source, Stage.LoadTest, isRequired: true);
        }
    }

    /// <summary>The OST's advice on the preload and the test load, as shares of the working one.</summary>
    public static void Proportions(
        this Worksheet sheet,
        Conditions conditions,
        LoadDiagram diagram,
        Func<double, double> loadAt,
        Clauses clauses
    )
    {
        if (conditions.Method != Method.Ost)
        {
            return;
        }

        var working = loadAt(diagram.Working.Position);
        Advise("preloadRatio", diagram.Preload, new(0.3, 0.8), clauses.Preload, OffPreloadAdvice);
        Advise("testLoadRatio", diagram.Maximum, new(1.1, 1.25), clauses.TestLoad, OffTestLoadAdvice);

        void Advise(string key, DrawnPoint? point, Limits advised, string source, Text note)
        {
            if (point is not null)
            {
                sheet.Advise(key, loadAt(point.Position) / working, advised, Unit.Ratio, source, note);
            }
        }
    }

    private static Text OffDrawing(Worksheet sheet, double calculated, SizeValue band, Unit unit)
    {
        var note = Translate(
            $"The drawing's sizes give {sheet.Amount(calculated, unit, band.Limits)} at this point, "
                + $"but it asks for {sheet.Amount(band.Nominal, unit)}. Change the sizes or the load."
        );
        var factor = Math.Max(calculated / band.Nominal, band.Nominal / calculated);
        var isSwapped = Math.Abs(factor / Unit.NewtonsPerKgf - 1) <= NearUnitsFactor;
        return isSwapped ? Text.Of($"{note} {UnitsSwapped}") : note;
    }

    public sealed record Clauses(string Preload, string TestLoad);
}
