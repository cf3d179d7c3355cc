using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;

namespace SpringQms.Quality.Gauges;

/// <summary>The gauges that a form offers for one characteristic, and the one that it starts with.</summary>
/// <param name="Offered">Those that are in calibration, and would not be refused.</param>
/// <param name="Picked">Null unless exactly one is offered, and its kind has been stated.</param>
public sealed record GaugeChoice(IReadOnlyList<Gauge> Offered, Gauge? Picked)
{
    /// <param name="measured">Null for a check that has no limits, and only passes or fails.</param>
    /// <param name="asked">The kind of gauge that the control plan asks for.</param>
    public static GaugeChoice Among(
        IEnumerable<Gauge> gauges,
        Characteristic? measured,
        GaugeKind? asked,
        DateOnly today
    )
    {
        List<Gauge> offered =
        [
            .. from gauge in gauges
            where GaugeUseRule.Allows(gauge, today)
            where asked is null || gauge.Specification?.Kind == asked
            where !GaugeFitRule.ObstaclesToCheck(gauge, measured, Text.Untranslated("")).Any()
            select gauge,
        ];

        // Coils and surfaces are judged by eye, unless the plan names a gauge for them.
        var isByEye = asked is null && (measured is null || measured.Unit == Unit.Coils.In(default));
        return new(offered, !isByEye && offered is [{ Specification: not null } only] ? only : null);
    }
}
