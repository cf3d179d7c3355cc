using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;
using SpringQms.Quality.Gauges;

namespace SpringQms.Quality.WireLots;

/// <summary>One comparison of the incoming inspection.</summary>
/// <param name="Outcome">FAIL raises a report. After WARN or NOT_RUN the wire is accepted only with a reason.</param>
/// <param name="Finding">What was compared, with the figures.</param>
public sealed record WireCheck(Outcome Outcome, Text Finding);

/// <summary>
/// A wire lot's certificate and the plant's measurements lie within the limits of its receipt. Where no limits are
/// known none are assumed: a figure that differs from the order or the certificate is left for a person to judge.
/// </summary>
internal static class WireCheckRule
{
    public static IEnumerable<WireCheck> ChecksOf(WireLot wire) =>
        [
            .. MissingRecords(wire),
            .. wire.Certificate is { } certificate ? OfCertificate(certificate, wire.Limits) : [],
            .. (wire.Measurements ?? []).SelectMany(measured => OfMeasurement(measured, wire)),
        ];

    private static IEnumerable<WireCheck> MissingRecords(WireLot wire)
    {
        if (wire.Receipt is null)
        {
            yield return new(Outcome.NotRun, Translate("The wire's receipt has not been recorded."));
        }

        if (wire.Certificate is null)
        {
            yield return new(Outcome.NotRun, Translate("The wire's certificate has not been recorded."));
        }
    }

    private static IEnumerable<WireCheck> OfCertificate(Certificate certificate, WireLimits? limits)
    {
        if (limits is not null)
        {
            yield return OfSize(Translate("Size by the certificate"), certificate.Diameter, limits);
        }

        // With no limits from the order or the grade, the strength is judged against the card of each lot.
        if (limits?.StrengthMin is not null)
        {
            var name = Translate("Tensile strength by the certificate");
            yield return OfStrength(name, certificate.TensileStrength, certificate.Units, limits);
        }
    }

    private static IEnumerable<WireCheck> OfMeasurement(WireMeasured entry, WireLot wire)
    {
        var measured = entry.Measurement;
        var voided = (wire.Voided ?? []).Where(one => one.EntryVersions.Contains(entry.Stamp.Version));
        return
        [
            .. UnlessVoid(OfDiameter(measured, wire), measured.Gauge),
            .. UnlessVoid(OfStrength(measured, wire), measured.Tester),
            .. OfSurface(measured),
        ];

        // What a failed gauge passed proves nothing. What it found against the wire stands until a person decides.
        IEnumerable<WireCheck> UnlessVoid(IEnumerable<WireCheck> checks, string? gauge)
        {
            if (voided.FirstOrDefault(one => gauge is not null && one.TraceKey == Gauge.IdOf(gauge)) is not { } failed)
            {
                return checks;
            }

            var finding = Translate(
                $"Measurement No. {entry.Stamp.Version} is invalid: gauge {failed.Name} has since failed a "
                    + $"calibration or had one withdrawn."
            );
            return checks.Where(check => check.Outcome != Outcome.Pass).Append(new(Outcome.NotRun, finding));
        }
    }

    private static IEnumerable<WireCheck> OfDiameter(WireMeasurement measured, WireLot wire)
    {
        if (measured.Diameter is not { } diameter)
        {
            yield break;
        }

        if (wire.Limits is { } limits)
        {
            yield return OfSize(Translate("Measured size"), diameter, limits);
        }

        if (wire is { Limits: null or { SizeMin: null }, Certificate: { } stated } && diameter != stated.Diameter)
        {
            var (found, certified) = (Millimetres(diameter), Millimetres(stated.Diameter));
            yield return new(Outcome.Warn, Translate($"Measured size: {found}; the certificate says {certified}."));
        }
    }

    private static IEnumerable<WireCheck> OfStrength(WireMeasurement measured, WireLot wire)
    {
        if (measured is not { TensileStrength: { } strength, Units: { } units })
        {
            yield break;
        }

        if (wire.Limits?.StrengthMin is not null)
        {
            yield return OfStrength(Translate("Measured tensile strength"), strength, units, wire.Limits);
        }

        if (wire.Certificate is { } certificate)
        {
            yield return AgainstCertificate(strength, units, certificate, wire.Limits);
        }
    }

    private static IEnumerable<WireCheck> OfSurface(WireMeasurement measured) =>
        measured.IsSurfaceSound switch
        {
            true => [new(Outcome.Pass, Translate("The surface is free of defects."))],
            false => [new(Outcome.Fail, Translate("The surface has defects."))],
            null => [],
        };

    private static WireCheck OfSize(Text name, double size, WireLimits limits)
    {
        if (limits.SizeMin is not null)
        {
            return Within(name, size, new(limits.SizeMin, limits.SizeMax), Unit.Length.In(default));
        }

        var (found, ordered) = (Millimetres(size), Millimetres(limits.Size));
        return Limits.Compare(size, limits.Size) == 0
            ? new(Outcome.Pass, Translate($"{name}: {found}, as ordered."))
            : new(Outcome.NotRun, Translate($"{name}: {found}; {ordered} was ordered, and no tolerance is known."));
    }

    private static WireCheck OfStrength(Text name, double strength, UnitSystem units, WireLimits limits)
    {
        var factor = Unit.Stress.Convert(1, UnitSystem.Newton, units);
        var allowed = new Limits(limits.StrengthMin * factor, limits.StrengthMax * factor);
        return Within(name, strength, allowed, Unit.Stress.In(units));
    }

    // Lots are judged by the certificate's strength, so weaker wire matters even within the grade's range.
    private static WireCheck AgainstCertificate(
        double strength,
        UnitSystem units,
        Certificate certificate,
        WireLimits? limits
    )
    {
        var order = Limits.Compare(
            Unit.Stress.Convert(strength, units, certificate.Units),
            certificate.TensileStrength
        );
        var found = Stress(strength, units);
        var certified = Stress(certificate.TensileStrength, certificate.Units);
        var agrees = order == 0 || (order > 0 && limits?.StrengthMin is not null);
        return new(
            agrees ? Outcome.Pass : Outcome.Warn,
            Translate($"Measured tensile strength: {found}; the certificate says {certified}.")
        );
    }

    private static WireCheck Within(Text name, double value, Limits limits, string unit)
    {
        var outcome = limits.Contains(value) ? Outcome.Pass : Outcome.Fail;
        var allowed = new Check("", outcome, value, limits.Lower, limits.Upper, unit, "").Requirement!;
        var (found, symbol) = (Figures.Exact(value), Unit.Name(unit));
        return new(outcome, Translate($"{name}: {found} {symbol}; required: {allowed} {symbol}."));
    }

    private static Text Millimetres(double size) => WithUnit(size, Unit.Length.In(default));

    private static Text Stress(double stress, UnitSystem units) => WithUnit(stress, Unit.Stress.In(units));

    private static Text WithUnit(double value, string unit) => Text.Of($"{Figures.Exact(value)} {Unit.Name(unit)}");
}
