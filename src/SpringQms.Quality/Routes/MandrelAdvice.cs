using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;

namespace SpringQms.Quality.Routes;

/// <summary>What an advised mandrel is based on, the surest first.</summary>
public enum MandrelGrounds
{
    /// <summary>A trial of this part passed with it.</summary>
    Proven,

    /// <summary>The plant made the part with it before its adoption.</summary>
    Practice,

    /// <summary>It is corrected from a trial of this revision that has not passed.</summary>
    Correction,

    /// <summary>It is the calculated one, corrected by the plant's trials of similar springs.</summary>
    SimilarTrials,

    /// <summary>It is calculated by the theory of bending.</summary>
    SpringBack,

    /// <summary>It is by RTM 9.2: from table 9.3, or the bore if the spring is coiled hot.</summary>
    Table,
}

/// <summary>A mandrel that is advised for a spring.</summary>
/// <param name="Diameter">Its diameter, mm. A calculated one is rounded as a tool is made.</param>
/// <param name="Grounds">What it rests on.</param>
public sealed record MandrelAdvice(double Diameter, MandrelGrounds Grounds)
{
    internal const string Key = "mandrelDiameter";

    internal SettingOrigin Origin =>
        Grounds switch
        {
            MandrelGrounds.Proven => SettingOrigin.Trial,
            MandrelGrounds.Practice => SettingOrigin.Practice,
            MandrelGrounds.Correction => SettingOrigin.Correction,
            MandrelGrounds.SimilarTrials => SettingOrigin.SimilarTrials,
            _ => SettingOrigin.Table,
        };

    /// <summary>Every mandrel that is known for a revision, the one to use first. A mistyped one is left out.</summary>
    public static IReadOnlyList<MandrelAdvice> For(RouteBasis basis)
    {
        (double? Diameter, MandrelGrounds Grounds)[] known =
        [
            (basis.Proven?.Coiling.MandrelDiameter, MandrelGrounds.Proven),
            (basis.Adoption?.Settings?.NominalMandrel, MandrelGrounds.Practice),
            (AsMade(basis.Corrections.ValueOf(Key)), MandrelGrounds.Correction),
            (AsMade(basis.SimilarTrials?.MandrelDiameter?.Mean), MandrelGrounds.SimilarTrials),
            (AsMade(basis.Plan.SpringBackMandrel), MandrelGrounds.SpringBack),
            (AsMade(basis.Plan.MandrelDiameter), MandrelGrounds.Table),
        ];
        return
        [
            .. from one in known
            where one.Diameter is { } diameter && basis.Believes(OperationKind.CoilingOnMandrel, Key, diameter)
            select new MandrelAdvice(one.Diameter!.Value, one.Grounds),
        ];
    }

    internal static double? AsMade(double? size) =>
        size is { } exact ? TradeFigures.Round(exact, Unit.Length.In(default)) : null;
}
