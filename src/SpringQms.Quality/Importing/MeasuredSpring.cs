using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;

namespace SpringQms.Quality.Importing;

/// <summary>One value of a spring, in the drawing's units, with what its file says of it.</summary>
/// <param name="Position">The spring's place among the values, from 0.</param>
internal sealed record SpringValue(string Key, int Position, double Value, ValueOrigin Origin)
{
    public static readonly ValueOrigin NoOrigin = new(null, null, null, null);

    // A value that went through the page or another system of units comes back rounded.
    private const double SameShare = 1e-7;
    private const int MostDecimals = 6;

    /// <summary>The value that a correction gave it. A file may hold either.</summary>
    public double? Corrected { get; init; }

    /// <summary>The last digit to which its characteristic is written.</summary>
    public required double Step { get; init; }

    public string Label => Origin.Sample ?? $"{Position + 1}";

    public bool IsTimed => Origin is { On: not null, At: not null };

    /// <summary>Whether the two may be one measurement, whatever their values are.</summary>
    public bool HasPlaceOf(SpringValue other) => HasNumberAndTimeOf(other) && HasPeopleOf(other);

    /// <summary>The same whoever measured them, and to the minute if either has no seconds.</summary>
    public bool HasRoughPlaceOf(SpringValue other) =>
        Origin.At?.Second == 0 || other.Origin.At?.Second == 0
            ? ToMinute().HasNumberAndTimeOf(other.ToMinute())
            : HasNumberAndTimeOf(other);

    /// <summary>Whether both have the same day and time, or both have none.</summary>
    public bool HasTimeOf(SpringValue other) => (Origin.On, Origin.At) == (other.Origin.On, other.Origin.At);

    public bool Is(double value) => IsNear(Value, value) || (Corrected is { } right && IsNear(right, value));

    /// <summary>The last digit that any of these values needs: 0.01 for 38.6 and 38.62.</summary>
    public static double StepOf(IEnumerable<double?> values)
    {
        var decimals = values.OfType<double>().Select(DecimalsOf).DefaultIfEmpty().Max();
        return Math.Pow(10, -decimals);

        static int DecimalsOf(double value) =>
            Enumerable.Range(0, MostDecimals).FirstOrDefault(n => IsNear(value, Math.Round(value, n)), MostDecimals);
    }

    private SpringValue ToMinute() =>
        Origin.At is { } at ? this with { Origin = Origin with { At = new(at.Hour, at.Minute) } } : this;

    // A sheet that has only gained a signature is still of the same people.
    private bool HasPeopleOf(SpringValue other)
    {
        var (mine, theirs) = (People(Origin), People(other.Origin));
        return mine.IsSubsetOf(theirs) || theirs.IsSubsetOf(mine);

        static HashSet<string> People(ValueOrigin origin) =>
            [.. (origin.By?.Split(';') ?? []).Select(name => Identifier.Fold(name.Trim()))];
    }

    private bool HasNumberAndTimeOf(SpringValue other)
    {
        var (mine, theirs) = (Origin, other.Origin);
        var isSameDay = mine.On is null || theirs.On is null || mine.On == theirs.On;
        var isSameSpring =
            IsTimed && other.IsTimed
                ? mine.At == theirs.At && (mine.Sample is null || theirs.Sample is null || Label == other.Label)
                : Label == other.Label && (mine.At is null || theirs.At is null || mine.At == theirs.At);
        var isSameBatch =
            mine.Batch is null || theirs.Batch is null || Identifier.Fold(mine.Batch) == Identifier.Fold(theirs.Batch);
        return isSameDay && isSameSpring && isSameBatch;
    }

    private static bool IsNear(double one, double other) => Math.Abs(one - other) <= SameShare * Math.Abs(one);
}

/// <summary>The values that one inspection or one file has of one spring.</summary>
internal sealed class MeasuredSpring(IReadOnlyList<SpringValue> values)
{
    public IReadOnlyList<SpringValue> Values => values;

    public int Position => values[0].Position;

    public static List<MeasuredSpring> Of(IEnumerable<SpringValue> values) =>
        [.. values.GroupBy(one => one.Position).OrderBy(one => one.Key).Select(one => new MeasuredSpring([.. one]))];

    public static IEnumerable<SpringValue> ValuesOf(IReadOnlyList<Reading> readings, Verification verification) =>
        from reading in readings
        let unit = Samples.UnitOf(reading.Characteristic, verification)
        where unit is not null
        let step = SpringValue.StepOf(reading.Values)
        from sample in reading.Values.Index()
        where sample.Item is not null
        select new SpringValue(
            Samples.KeyOf(reading.Characteristic),
            sample.Index,
            reading.Units is { } units ? Unit.ConvertTo(unit, sample.Item!.Value, units) : sample.Item!.Value,
            reading.Origins?.ElementAtOrDefault(sample.Index) ?? SpringValue.NoOrigin
        )
        {
            Step = reading.Units is { } system ? Unit.ConvertTo(unit, step, system) : step,
        };

    /// <summary>This spring's values, each with the other spring's value of the same characteristic.</summary>
    public List<(SpringValue Mine, SpringValue Theirs)> Beside(MeasuredSpring other) =>
        [.. values.Join(other.Values, mine => mine.Key, theirs => theirs.Key, (mine, theirs) => (mine, theirs))];
}
