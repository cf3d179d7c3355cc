using SpringQms.Calculations.Process;
using SpringQms.Documents.Machines;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Measurements;

/// <summary>Takes one file from its bytes to its tables and its readings.</summary>
internal sealed class MeasurementReader
{
    private readonly SheetFile file;
    private readonly Verification verification;
    private readonly MeasurementColumns columns;
    private readonly Findings findings = new();
    private readonly bool isTrial;
    private MachineStatements? machine;

    public MeasurementReader(SheetFile file, Verification verification, MeasurementOptions options)
    {
        this.file = file;
        isTrial = options.IsTrial;
        this.verification = verification;
        columns = MeasurementColumns.Of(verification);
        Destination = new(options, findings);
    }

    public Destination Destination { get; }

    public Result<List<Sheet>> Sheets()
    {
        if (MeasurementFile.ReadIfOne(file) is not { } read)
        {
            return file.ReadSheets(columns.Vocabulary, findings.Notes);
        }

        machine = new(Destination, findings, verification);
        return read.Then(machine.SheetOf).Map(found => new List<Sheet> { found.Sheet });
    }

    public SheetLayout? Layout()
    {
        var tables = file.TablesOf(Sheets().Value ?? [], columns.Vocabulary);
        return (tables.Find(HoldsFigures) ?? tables.FirstOrDefault()) is { } table
            ? new SampleRows(table, columns).Layout()
            : null;
    }

    public Result<MeasurementSheet> Read()
    {
        if (file.Choices.FirstOrDefault(IsOfAnotherPart) is { } wrong)
        {
            return new Fault(
                InputCodes.UnknownField,
                "columns",
                Translate(
                    $"the column \"{FaultList.Quote(wrong.Heading)}\" is set to be read as "
                        + $"\"{FaultList.Quote(wrong.Field!)}\", but this part has no such characteristic; choose "
                        + $"another"
                )
            );
        }

        return Sheets().Then(sheets => Tables(sheets).Then(tables => Read(sheets, tables)));
    }

    private static List<string> GaugesOf(Reading reading) =>
        [.. (reading.Origins ?? []).Select(origin => origin.Gauge).OfType<string>().Distinct()];

    private static Reading WithOrigins(Reading reading, SheetReadings found, IStatedSamples said) =>
        reading.With([
            .. from sample in found.Samples.Index()
            let value = sample.Item.Values.FirstOrDefault(value => value.Key == reading.Characteristic)
            select value is null ? Origins.None : said.OriginOf(value, sample.Item, sample.Index),
        ]);

    private bool IsOfAnotherPart(ColumnChoice choice) =>
        choice.Field is { } key && !MeasurementSheet.FieldsOf(verification).Any(field => field.Value == key);

    private bool HoldsFigures(SheetTable table) => SampleRows.HoldsFigures(table, columns);

    private Result<List<SampleTable>> Tables(List<Sheet> sheets)
    {
        if (sheets.Exists(OwnExport.IsOne))
        {
            return OwnExport.Refusal;
        }

        var all = file.TablesOf(sheets, columns.Vocabulary);
        if (machine is not null && all.TrueForAll(table => !HoldsFigures(table) && table.Faults is []))
        {
            return machine.NoneKnown();
        }

        return file.Accept(all, findings.Notes, HoldsFigures)
            .Then(tables => SampleTables.Read(tables, columns, findings.Notes));
    }

    private Result<MeasurementSheet> Read(List<Sheet> sheets, List<SampleTable> tables)
    {
        machine?.Tables = tables;
        var said = (IStatedSamples?)machine
            ?? new SheetStatements(sheets, tables, file.Choices, Destination, findings, verification);
        return said.Pick()
            .Then(samples => SheetReadings.Of(samples, columns))
            .Then(found => Finish(tables, found, said));
    }

    private void LeaveOutChecks(IEnumerable<AttributeCheck> checks)
    {
        foreach (var check in checks)
        {
            var said = Translate(
                $"{check.Name}: {check.Failed} of {check.Checked} springs failed, but counts of good and "
                    + $"bad springs are not recorded for a trial"
            );
            findings.Differ(check.Failed > 0 ? said : null);
            findings.Notes.AddRange(check.Failed > 0 ? [] : [said]);
        }
    }

    private Result<MeasurementSheet> Finish(List<SampleTable> tables, SheetReadings found, IStatedSamples said)
    {
        var readings = found.Readings.Select(one => WithOrigins(one.Reading, found, said)).ToList();
        if (readings.Find(reading => GaugesOf(reading).Count > 1) is { } mixed)
        {
            return new Fault(
                InputCodes.Contradiction,
                null,
                Samples
                    .NameOf(mixed.Characteristic, verification)
                    .Says(
                        Translate("a sheet can name only one gauge; put the other gauge's readings in a separate sheet")
                    )
            );
        }

        findings.Notes.AddRange(found.Notes);
        findings.Differ(found.Differences);
        findings.Differ(tables.SelectMany(table => table.Differences));
        LeaveOutChecks(isTrial ? found.Checks : []);
        said.Compare(found);
        findings.Differ(RepeatedSamples.In(found, readings, isOfMachine: machine is not null));
        List<Text> ofLimits =
        [
            .. tables.SelectMany(table => StatedLimits.Differences(table.Stated, verification)).Distinct(),
        ];
        var withGauges = readings.ConvertAll(reading =>
            reading with
            {
                Gauge = reading.Gauge ?? GaugesOf(reading).FirstOrDefault(),
            }
        );
        var sheet = new MeasurementSheet(withGauges, []) { Attributes = found.Checks, Settled = ofLimits };
        return findings.AddTo(sheet).With([], ofLimits);
    }
}
