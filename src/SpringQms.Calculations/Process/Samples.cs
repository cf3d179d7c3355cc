using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Process;

/// <summary>The readings of one step, by characteristic and in the drawing's units.</summary>
public sealed class Samples
{
    public const int MaxValues = 1000;
    public const int MaxReadings = 100;

    private static readonly Dictionary<string, string> DrawingFields = (
        from number in new[] { DrawnPoint.Preload, DrawnPoint.Working, DrawnPoint.Maximum }
        from load in new[] { "force", "moment" }
        from joint in new[] { ".", "" }
        select KeyValuePair.Create($"{DrawnPoint.NameOf(number)}{joint}{load}", $"{load}{number}")
    ).ToDictionary(StringComparer.OrdinalIgnoreCase);

    private readonly Verification verification;
    private readonly Dictionary<string, double?[]> values = [];
    private readonly Dictionary<string, string?> gauges = [];

    private Samples(Verification verification) => this.verification = verification;

    /// <summary>
    /// Reads and checks readings. The stage, if given, says which characteristics must be among them.
    /// </summary>
    public static Samples Read(
        string field,
        IReadOnlyList<Reading> readings,
        Verification verification,
        FaultList faults,
        Stage? stage = null
    )
    {
        var samples = new Samples(verification);
        if (readings.Count == 0)
        {
            faults.Add(InputCodes.Required, field, Translate("at least one reading is required"));
            return samples;
        }

        if (readings.Count > MaxReadings)
        {
            faults.Add(InputCodes.OutOfRange, field, Translate($"holds more than {MaxReadings} characteristics"));
            return samples;
        }

        foreach (var (index, reading) in readings.Index())
        {
            samples.Add($"{field}[{index}]", reading, faults);
        }

        foreach (
            var needed in verification.Characteristics.Where(measured =>
                measured.IsRequired && measured.JudgedAfter == stage
            )
        )
        {
            samples.Demand(field, needed.Key, faults);
        }

        return samples;
    }

    /// <summary>The quantity key for a name such as "working.force".</summary>
    public static string KeyOf(string characteristic) =>
        DrawingFields.GetValueOrDefault(characteristic, characteristic);

    /// <summary>Null if the part has nothing of this name to measure.</summary>
    public static string? UnitOf(string characteristic, Verification verification) =>
        verification.UnitOf(KeyOf(characteristic));

    /// <summary>What the characteristic of a reading is called.</summary>
    public static Text NameOf(string characteristic, Verification verification) =>
        verification.Find(KeyOf(characteristic))?.Name ?? Glossary.NameOf(KeyOf(characteristic));

    /// <summary>The fault, if the part has nothing of this name to measure.</summary>
    public static Fault? UnknownName(string field, string characteristic, Verification verification)
    {
        if (UnitOf(characteristic, verification) is not null)
        {
            return null;
        }

        var typed = FaultList.Quote(characteristic);
        var usual = string.Join(
            ", ",
            verification.Characteristics.Where(measured => measured.ChangeOf is null).Select(measured => measured.Key)
        );
        return new(
            InputCodes.UnknownField,
            field,
            Translate($"this part has no characteristic \"{typed}\"; it has {usual}")
        );
    }

    /// <summary>
    /// Each reading with the limits that apply on this occasion. One that stands in for another is given as that other.
    /// </summary>
    public IReadOnlyList<Measured> On(Occasion occasion) =>
        [
            .. from read in values.Keys
            let key = verification.Find(read)?.StandsFor is { } other && !values.ContainsKey(other) ? other : read
            group read by key into same
            let known = verification.Find(same.Key)
            let judged = known?.IsJudgedOn(occasion) == true ? known : null
            let nominal = known?.Nominal ?? verification.Quantities.ValueOf(same.Key)
            select new Measured(
                same.Key,
                occasion,
                ValuesOf(same.Key)!,
                nominal,
                judged?.Lower,
                judged?.Upper,
                verification.UnitOf(same.Key)!,
                gauges[same.First()]
            )
            {
                OwnName = known?.OwnName,
            },
        ];

    /// <summary>Readings that were accepted when they were recorded.</summary>
    internal static Samples Of(IReadOnlyList<Reading> readings, Verification verification) =>
        Read("", readings, verification, []);

    internal void Demand(string field, string key, FaultList faults)
    {
        if (ValuesOf(key) is null)
        {
            faults.Add(InputCodes.Required, field, Translate($"a reading of {Glossary.Mention(key)} is required"));
        }
    }

    /// <summary>
    /// A characteristic's values. If a stand-in was measured instead, such as the inner diameter for the outer, its
    /// values are shifted by the difference of the nominals.
    /// </summary>
    internal double?[]? ValuesOf(string key)
    {
        if (values.TryGetValue(key, out var measured) || verification.Find(key) is not { } wanted)
        {
            return measured;
        }

        var family = wanted.StandsFor ?? wanted.Key;
        var other = verification.Characteristics.FirstOrDefault(other =>
            (other.StandsFor ?? other.Key) == family && values.ContainsKey(other.Key)
        );
        if (other is null)
        {
            return null;
        }

        return Array.ConvertAll(values[other.Key], value =>
            value + wanted.Nominal - other.Nominal is { } shifted ? Math.Round(shifted, 10) : (double?)null
        );
    }

    internal double? MeanOf(string key) => ValuesOf(key)?.Average();

    /// <summary>Judges every characteristic that is due by this stage.</summary>
    internal IEnumerable<Check> Judge(Stage stage) =>
        verification
            .Characteristics.Where(measured =>
                measured is { StandsFor: null, ChangeOf: null } && measured.JudgedAfter <= stage
            )
            .SelectMany(measured =>
                ValuesOf(measured.Key) is { } read ? Judge(measured, read) : NotMeasured(measured, stage)
            );

    /// <summary>A check for each sample out of tolerance, or else one for the sample nearest a limit.</summary>
    internal static IEnumerable<Check> Judge(Characteristic characteristic, double?[] read)
    {
        var (key, _, lower, upper, unit, source, _) = characteristic;
        if (lower is null && upper is null)
        {
            var missing = Translate("No tolerance is known; give one on the drawing to have this checked.");
            return [Check.NotRun(key, unit, source, missing)];
        }

        var (otherwise, note) = characteristic.IsReference
            ? (Outcome.Warn, Characteristic.OffReference)
            : (Outcome.Fail, null);
        Check[] checks =
        [
            .. read.Index()
                .Where(sample => sample.Item is not null)
                .Select(sample =>
                    Check.Within(key, sample.Item!.Value, new Limits(lower, upper), unit, source, otherwise, note) with
                    {
                        Sample = sample.Index + 1,
                        OwnName = characteristic.OwnName,
                    }
                ),
        ];
        var outside = Array.FindAll(checks, check => check.Outcome != Outcome.Pass);
        return outside.Length > 0
            ? outside
            : checks.OrderBy(check => Math.Abs((check.Actual - check.Limit) ?? 0)).Take(1);
    }

    private static Check[] NotMeasured(Characteristic characteristic, Stage stage)
    {
        var (key, _, lower, upper, unit, source, judgedAfter) = characteristic;
        var isDue = (lower ?? upper) is not null && judgedAfter == stage && !characteristic.IsReference;
        return isDue ? [Check.NotRun(key, unit, source, Translate("Not measured."))] : [];
    }

    private void Add(string field, Reading reading, FaultList faults)
    {
        var key = KeyOf(reading.Characteristic);
        Identifier.Validate($"{field}.gauge", reading.Gauge, faults, required: false);
        gauges[key] = reading.Gauge?.Trim();
        var unit = verification.UnitOf(key);
        if (unit is null)
        {
            faults.Add(UnknownName($"{field}.characteristic", reading.Characteristic, verification)!);
        }
        else if (!values.TryAdd(key, Restated(reading, unit)))
        {
            faults.Add(
                InputCodes.Duplicate,
                $"{field}.characteristic",
                Translate($"{Glossary.Mention(key)} is given twice")
            );
        }

        CheckOrigins($"{field}.origins", reading, faults);
        var isSigned = unit == Unit.Angle.In(default) || verification.Find(key)?.IsSigned == true;
        CheckValues($"{field}.values", reading.Values, isSigned, faults);
    }

    private static double?[] Restated(Reading reading, string unit)
    {
        if (reading.Units is not { } units)
        {
            return [.. reading.Values];
        }

        return [.. reading.Values.Select(value => value is { } read ? Unit.ConvertTo(unit, read, units) : value)];
    }

    private static void CheckOrigins(string field, Reading reading, FaultList faults)
    {
        if (reading.Origins?.Count > reading.Values.Count)
        {
            faults.Add(InputCodes.OutOfRange, field, Translate("lists more origins than there are values"));
        }

        var texts = (reading.Origins ?? []).SelectMany(origin =>
            new[] { origin.Gauge, origin.Batch, origin.Sample, origin.By }
        );
        foreach (var text in texts.Distinct())
        {
            faults.Words(field, text, maxLength: 100, required: false);
        }
    }

    private static void CheckValues(string field, IReadOnlyList<double?> read, bool isSigned, FaultList faults)
    {
        if (read.All(value => value is null))
        {
            faults.Missing(field);
            return;
        }

        if (read.Count > MaxValues)
        {
            faults.Add(InputCodes.OutOfRange, field, Translate($"holds more than {MaxValues} samples"));
            return;
        }

        foreach (var (index, value) in read.Index())
        {
            if (value is { } number)
            {
                faults.Number($"{field}[{index}]", isSigned ? Math.Abs(number) : number, zeroAllowed: true);
            }
        }
    }
}
