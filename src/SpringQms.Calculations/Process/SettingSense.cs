using SpringQms.Calculations.Drawings;

namespace SpringQms.Calculations.Process;

/// <summary>
/// Finds a setting with which nobody could have made the spring, and which is therefore mistyped. All the bounds are
/// our rules, and are far wider than any shop's practice.
/// </summary>
public sealed class SettingSense(Drawing drawing, Verification verification, Library library)
{
    // Steel turns to austenite at 727 °C, and loses what drawing or hardening gave it. Nickel alloys are aged hotter.
    private const double HottestTemperingOfSteel = 730;
    private const double HottestAgeing = 900;

    // Drawn carbon wire softens from 420 °C on. The furnace may be a little hotter, because a short tempering does not
    // heat the wire to the furnace's temperature.
    private const double HottestTemperingOfPatentedWire = 450;
    private const double ColdestTreatment = 100;

    // Only a current through the wire tempers it in seconds, and then at a high temperature.
    private const double ShortestMinutes = 1;
    private const double ShortestMinutesByCurrent = 0.03;
    private const double ColdestByCurrent = 300;

    private const double HottestFurnace = 1250;
    private const double ColdestBath = -200;
    private const double LongestMinutes = 6000;
    private const double HardestSteel = 70;

    // A spring that is coiled hot shrinks onto a smaller bore than its mandrel's.
    private const double MostShrinkage = 1.02;

    private const double DiameterLatitude = 1.5;
    private const double LengthLatitude = 3;

    private readonly Family family = library
        .Find(new(Designation.Words(drawing.Material?.Designation ?? ""), null, default, default))
        .Family;

    private double HottestTempering =>
        family switch
        {
            Family.Unknown or Family.NonFerrous => HottestAgeing,
            Family.CarbonWire when !Regime.IsHardened => HottestTemperingOfPatentedWire,
            _ => HottestTemperingOfSteel,
        };

    private Regime Regime => field ??= Regime.Of(drawing, verification, library);

    /// <summary>
    /// What is wrong with a setting of a route's key; null if it is possible, or the key is not known.
    /// </summary>
    /// <param name="isTempering">Whether a temperature is one that must leave the spring its strength.</param>
    public Text? Against(string key, double value, bool isTempering) =>
        key switch
        {
            "mandrelDiameter" => AgainstMandrel(value, NominalOf(verification.CoiledDiameter())),
            "smallMandrelDiameter" => AgainstMandrel(value, NominalOf("smallMeanDiameter")),
            "celsius" => AgainstTemperature(value, isTempering ? HottestTempering : HottestFurnace),
            "minutes" when value is < 0 or > LongestMinutes => Translate(
                $"no heat treatment of a spring lasts {Figures.Exact(value)} min; check the time"
            ),
            "hardness" when value is < 0 or > HardestSteel => Translate(
                $"no spring has a hardness of {Figures.Exact(value)} HRC; check the figure and its scale"
            ),
            _ => AgainstSize(key, value),
        };

    /// <summary>
    /// A trial may have been coiled on a wrong mandrel, so one that its samples bear out is possible.
    /// </summary>
    public Text? AgainstTrialMandrel(double mandrel, IReadOnlyList<Reading> coiled)
    {
        var diameter = verification.CoiledDiameter();
        var asCoiled = Samples.Of(coiled, verification).MeanOf(diameter);
        var isBorneOut = asCoiled > 0 && AgainstMandrel(mandrel, asCoiled) is null;
        var wrong = isBorneOut ? null : AgainstMandrel(mandrel, NominalOf(diameter));
        return wrong ?? AgainstSamplesBore(mandrel, asCoiled - verification.RadialWire());
    }

    /// <summary>A trial of steel that is hardened after coiling may name the temperature of the hardening.</summary>
    public Text? AgainstTrialTemperature(double celsius)
    {
        if (celsius is >= ColdestBath and < ColdestTreatment)
        {
            return Translate(
                $"{Figures.Exact(celsius)} °C is too cold to be a heat treatment; give a temperature of at least "
                    + $"{Figures.Exact(ColdestTreatment)} °C"
            );
        }

        return Against("celsius", celsius, isTempering: !Regime.IsHardened);
    }

    /// <summary>What is wrong with the time of a trial's heat treatment; null if it is possible.</summary>
    public Text? AgainstTrialTime(double minutes, double celsius)
    {
        var shortest = celsius < ColdestByCurrent ? ShortestMinutes : ShortestMinutesByCurrent;
        return minutes >= 0 && minutes < shortest
            ? Translate($"{Figures.Exact(minutes)} min is too short to be a heat treatment; give the time in minutes")
            : Against("minutes", minutes, isTempering: true);
    }

    /// <summary>What is wrong with a size of the spring as it leaves the coiler; null if it is possible.</summary>
    public Text? AgainstSize(string key, double value)
    {
        if (LatitudeOf(key) is not { } latitude || NominalOf(key) is not { } drawn)
        {
            return null;
        }

        // The drawn length of an extension spring includes the hooks, which are bent later.
        var least = key == "freeLength" && Spring.TraitsOf(drawing).HasHooks ? 0 : drawn / latitude;
        if (new Limits(least, drawn * latitude).Contains(value))
        {
            return null;
        }

        return Translate(
            $"the drawing gives {Figures.Rounded(drawn)}, so this size cannot be {Figures.Rounded(value)} "
                + $"after coiling; check “{Glossary.NameOf(key)}” and its unit"
        );
    }

    private static double? LatitudeOf(string key) =>
        key switch
        {
            "outerDiameter" or "innerDiameter" or "meanDiameter" => DiameterLatitude,
            "largeMeanDiameter" or "smallMeanDiameter" => DiameterLatitude,
            "freeLength" or "totalCoils" or "activeCoils" => LengthLatitude,
            _ => null,
        };

    private static Text? AgainstTemperature(double celsius, double hottest)
    {
        var typed = Figures.Exact(celsius);
        if (celsius < ColdestBath)
        {
            return Translate($"no spring is treated at {typed} °C; check the temperature");
        }

        return celsius > hottest
            ? Translate($"{typed} °C would ruin this spring; give a temperature of at most {Figures.Exact(hottest)} °C")
            : null;
    }

    // About twice what the strongest wire springs back.
    private static double MostSpringBack(double index) => 1.25 + 0.03 * index;

    private Text? AgainstMandrel(double mandrel, double? meanDiameter)
    {
        var typed = Figures.Rounded(mandrel);
        var wire = verification.RadialWire();
        var bore = meanDiameter - wire ?? NominalOf("outerDiameter");
        if (mandrel > bore * MostShrinkage)
        {
            return Translate(
                $"a mandrel of {typed} mm does not fit inside this spring, which has room for "
                    + $"{Figures.Rounded(bore!.Value)} mm; check the mandrel's diameter"
            );
        }

        // A spring with several diameters may be named by its narrowest mandrel.
        var narrowest = NominalOf("smallMeanDiameter") ?? meanDiameter;
        if (narrowest / wire is { } index && narrowest > (mandrel + wire) * MostSpringBack(index))
        {
            return Translate(
                $"no wire springs back from a mandrel of {typed} mm to a bore of {Figures.Rounded(bore!.Value)} mm; "
                    + $"check the mandrel's diameter"
            );
        }

        return null;
    }

    private Text? AgainstSamplesBore(double mandrel, double? bore) =>
        bore is { } room and > 0 && !Regime.IsCoiledHot && Limits.Compare(mandrel, room) >= 0
            ? Translate(
                $"cold wire springs back, so a mandrel of {Figures.Rounded(mandrel)} mm cannot have made samples with "
                    + $"a bore of {Figures.Rounded(room)} mm; check the mandrel and the samples' diameter"
            )
            : null;

    private double? NominalOf(string key) => verification.Find(key)?.Nominal ?? verification.Quantities.ValueOf(key);
}
