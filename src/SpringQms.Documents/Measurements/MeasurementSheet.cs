using Marten;
using SpringQms.Calculations.Process;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Measurements;

/// <summary>What is known of a measurement file beside its content.</summary>
/// <param name="PartNumber">The part that it is of, which a machine's file may name too.</param>
/// <param name="Gauge">The gauge of every reading, in place of any that the file names.</param>
/// <param name="ZeroAt">For a tester's curve, the spring's length in mm where the travel is zero.</param>
public sealed record MeasurementOptions(string? PartNumber = null, string? Gauge = null, double? ZeroAt = null)
{
    /// <summary>
    /// The lot that its readings are going to. Of a file with several lots, only this one's are read.
    /// </summary>
    public string? Lot { get; init; }

    /// <summary>Whether its readings are going to a trial, which is of no lot.</summary>
    public bool IsTrial { get; init; }
}

/// <summary>The readings in a spreadsheet, a measuring machine's file or a tester's curve.</summary>
/// <param name="Readings">The readings, in the form that a trial or an inspection takes.</param>
/// <param name="Notes">What was not read, and each of the differences.</param>
public sealed record MeasurementSheet(IReadOnlyList<Reading> Readings, IReadOnlyList<Text> Notes)
{
    /// <summary>
    /// Where the file disagrees with the part, the lot or the card, or holds something that is not read.
    /// </summary>
    public IReadOnlyList<Text> Differences { get; init; } = [];

    /// <summary>
    /// The differences that stop the import until a person answers for them. These are all but those of the file's own
    /// nominals and limits, since readings are judged by the card's.
    /// </summary>
    public IReadOnlyList<Text> Questions => [.. Differences.Except(Settled)];

    /// <summary>Whether all its readings are stored already.</summary>
    public bool IsRepeat { get; init; }

    /// <summary>The differences that need no answer, or have had one.</summary>
    internal IReadOnlyList<Text> Settled { get; init; } = [];

    /// <summary>The words of its titles that have no label, and may be the number of a part or a lot.</summary>
    internal IReadOnlyList<string> NumbersInTitles { get; init; } = [];

    /// <summary>The gauges that the file names, where they are not those of its readings.</summary>
    internal IReadOnlyList<NamedGauge> NamedGauges { get; init; } = [];

    /// <summary>The counts of the plant's own characteristics that pass or fail.</summary>
    public IReadOnlyList<AttributeCheck> Attributes { get; init; } = [];

    /// <summary>The stroke that the forces were read from, if the file is a tester's curve.</summary>
    public MeasuredCurve? Curve { get; init; }

    [Obsolete("Use the overload that takes MeasurementOptions.")]
    public static Result<MeasurementSheet> Read(SheetFile file, Verification verification) =>
        Read(file, verification, new());

    /// <summary>The verification says what can be measured on the part. Any faulty cell refuses the sheet.</summary>
    public static Result<MeasurementSheet> Read(SheetFile file, Verification verification, MeasurementOptions options)
    {
        var read = options.ZeroAt is { } zeroAt
            ? TesterFile.Read(file, verification, options, zeroAt)
            : new MeasurementReader(file, verification, options).Read();
        if (!read.IsAccepted && options.ZeroAt is null && TesterFile.IsOne(file))
        {
            return new Fault(
                InputCodes.Required,
                "zeroAt",
                Translate("the file is a tester's curve; give the spring's length at zero travel")
            );
        }

        return read.Map(sheet => options.Gauge is { } gauge ? sheet.TakenWith(gauge) : sheet);
    }

    /// <summary>The layout of the file's table, even if its headings are refused; null if it has no table.</summary>
    public static SheetLayout? LayoutOf(SheetFile file, Verification verification, string? partNumber) =>
        new MeasurementReader(file, verification, new(partNumber)).Layout();

    /// <summary>What a column may be assigned to.</summary>
    public static IReadOnlyList<Choice> FieldsOf(Verification verification)
    {
        var columns = MeasurementColumns.Of(verification);
        return
        [
            .. columns
                .Keys.Concat(Subjects.ByField.Keys)
                .Select(key => new Choice(key, OwnNameOf(key) ?? Terms.Say(key))),
        ];

        Text? OwnNameOf(string key) => verification.Find(key)?.OwnName ?? columns.PassFail.GetValueOrDefault(key);
    }

    /// <summary>The file with the choices and the gauge of its saved mapping, if it has one.</summary>
    public static async Task<Result<MappedFile>> MappedAsync(
        IQuerySession session,
        MappedFile upload,
        Verification verification,
        CancellationToken cancellation
    )
    {
        var (file, options) = upload;
        var reader = new MeasurementReader(file, verification, options);
        var found = await SavedMappings.FindAsync(
            session,
            SheetPurpose.Measurements,
            file.Mapping,
            options.PartNumber,
            () => reader.Sheets().Value ?? [],
            cancellation
        );
        return found.Map(mappings =>
            mappings is [var one] ? new(file.ReadBy(one), options with { Gauge = options.Gauge ?? one.Gauge }) : upload
        );
    }

    internal MeasurementSheet With(IEnumerable<Text> notes, IReadOnlyList<Text> differences) =>
        this with
        {
            Notes = [.. Notes, .. notes, .. differences],
            Differences = [.. Differences, .. differences],
        };

    // The gauge that gave a sheet's figures did not also look for its cracks.
    private MeasurementSheet TakenWith(string gauge) =>
        Readings is []
            ? this with
            {
                Attributes = [.. Attributes.Select(check => check with { Gauge = gauge })],
            }
            : this with
            {
                Readings = [.. Readings.Select(reading => reading with { Gauge = gauge })],
                NamedGauges =
                [
                    .. NamedGauges,
                    .. from reading in Readings
                    where reading.Gauge is not null
                    select new NamedGauge(reading.Gauge!, reading.Characteristic),
                ],
            };
}

/// <summary>A file's words for a gauge. They may be a registered gauge's number, or only the name of a tool.</summary>
/// <param name="Key">The characteristic that it measured; null if the file names it for all.</param>
internal sealed record NamedGauge(string Text, string? Key = null);

/// <summary>A measurement file with all that is needed to read it.</summary>
public sealed record MappedFile(SheetFile File, MeasurementOptions Options);
