using System.Diagnostics.Metrics;
using System.Security.Cryptography;
using System.Text;
using SpringQms.Calculations;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Documents.Exports;
using SpringQms.Documents.Measurements;
using SpringQms.Documents.Registers;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Importing;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Tests;

public class ImportTests(Plant plant) : IClassFixture<Plant>
{
    [Fact]
    public async Task an_imported_part_is_calculated_at_once_and_its_event_names_the_file()
    {
        var drawing = Valve.Renumbered();
        var file = RegisterOf(drawing);

        var imported = (await ImportAsync(file)).OrThrow();

        var part = await PartAsync(drawing);
        Assert.Equal((1, PartStatus.Verified, "technologist"), (imported.Added, part.Status, part.Submitted.By));
        Assert.Equal(new("цех 4.csv", Convert.ToHexStringLower(SHA256.HashData(file.Content))), part.Submitted.File);
    }

    [Fact]
    public async Task the_same_drawings_again_change_nothing_however_they_are_spelt()
    {
        var drawing = Valve.Renumbered();
        await ImportAsync(RegisterOf(drawing));
        var before = await EventsAsync();

        var renamed = drawing with { PartNumber = drawing.PartNumber.Replace('А', 'a') };
        var respelt = renamed.Compression(spring => spring with { OuterDiameter = "Ø38.50 -0.2 +0.4" });

        Assert.Equal(1, (await ImportAsync(RegisterOf(drawing))).OrThrow().Unchanged);
        Assert.Equal(1, (await ImportAsync(RegisterOf(respelt))).OrThrow().Unchanged);
        Assert.Equal(before, await EventsAsync());
    }

    [Fact]
    public async Task a_changed_drawing_is_offered_as_a_revision_and_needs_a_reason()
    {
        var part = await plant.SubmitAsync();
        var file = RegisterOf(part.Drawing.Compression(spring => spring with { TotalCoils = "8,5±0,25" }));

        var row = Assert.Single((await PreviewAsync(file)).Rows);
        var refused = await ImportAsync(file);
        var accepted = await ImportAsync(file, new("notice 12"));

        var change = Assert.Single(row.Changes);
        Assert.Equal((RowAction.Revision, "8,5±0,2", "8,5±0,25"), (row.Action, change.Before, change.After));
        Assert.Contains("Total coils", Assert.Single(refused.Faults).Message.En);
        Assert.Equal((1, 2), (accepted.OrThrow().Revised, (await PartAsync(part.Drawing)).Revision));
        Assert.Equal("notice 12", (await plant.HistoryAsync(part.Id)).OfType<DrawingRevised>().Single().Reason);
    }

    [Fact]
    public async Task a_faulty_row_stops_the_whole_file_unless_it_is_to_be_skipped()
    {
        var (good, twice) = (Valve.Renumbered(), Valve.Renumbered());
        var file = RegisterOf(good, Valve.Renumbered() with { SpringClass = null }, twice, twice);

        var refused = await ImportAsync(file);
        Assert.Equal(["REQUIRED", "DUPLICATE", "DUPLICATE"], refused.Faults.Select(fault => fault.Code));
        Assert.Null(await PartAsync(good));

        var partial = (await ImportAsync(file, new(SkipFaulty: true))).OrThrow();
        Assert.Equal((1, 3), (partial.Added, partial.Skipped));
        Assert.NotNull(await PartAsync(good));
        Assert.Null(await PartAsync(twice));
    }

    [Fact]
    public async Task a_long_import_reports_progress_and_numbers_its_reports_without_gaps()
    {
        var drawings = Enumerable
            .Range(0, 120)
            .Select(index => (index % 40 == 39 ? Overstressed : Tractor).Renumbered())
            .ToArray();
        var progress = new List<ImportProgress>();

        await ImportAsync(RegisterOf(drawings), progress: async step =>
        {
            progress.Add(step);
            Assert.Null(await PartAsync(drawings[0]));
        });

        Assert.Equal([new(100, 120), new(120, 120)], progress);
        var reports = (await Task.WhenAll(drawings.Select(PartAsync)))
            .SelectMany(part => part.Reports)
            .Select(ReportNumber.OrdinalOf)
            .ToList();
        Assert.True(reports.Count >= 3);
        Assert.Equal(reports.Select((_, index) => reports[0] + index), reports);
    }

    // When the first hundred are written, the second have been read and the third have not.
    [Theory]
    [InlineData(true, 201, "ALREADY_EXISTS")]
    [InlineData(false, 201, "STALE_VERSION")]
    [InlineData(true, 101, "STALE_VERSION")]
    [InlineData(false, 101, "STALE_VERSION")]
    public async Task a_part_that_someone_changes_during_the_import_undoes_all_of_it(bool isNew, int rows, string code)
    {
        var drawings = Enumerable.Range(0, rows).Select(_ => Tractor.Renumbered()).ToArray();
        var theirs = drawings[^1] with { Name = "theirs" };
        await (isNew ? Task.CompletedTask : plant.StepAsync(Technologist, new SubmitPart(theirs)));

        var refused = await ImportAsync(RegisterOf(drawings), new("why"), step =>
            new(
                step.Done > 100
                    ? Task.CompletedTask
                    : plant.StepAsync(Technologist, isNew ? new SubmitPart(theirs) : new ReviseDrawing(theirs, "why"))
            )
        );

        Assert.Equal(code, Assert.Single(refused.Faults).Code);
        Assert.Null(await PartAsync(drawings[0]));
        Assert.Equal("theirs", (await PartAsync(theirs)).Name);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task a_command_that_meets_an_unfinished_import_on_its_part_is_refused(bool isNew)
    {
        var drawing = Tractor.Renumbered();
        var theirs = drawing with { Name = "theirs" };
        await (isNew ? Task.CompletedTask : plant.StepAsync(Technologist, new SubmitPart(theirs)));
        Task<Result<Part>> rival = null;

        var imported = await ImportAsync(RegisterOf(drawing), new("why"), async _ =>
        {
            rival = plant.TryAsync<Part>(
                Technologist,
                isNew ? new SubmitPart(theirs) : new ReviseDrawing(theirs, "why")
            );
            const string waiting =
                "select count(*) from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'";
            await Eventually.UntilAsync(() => Sql.RunAsync(plant.Database, waiting), count => count is not ["0"]);
        });

        Assert.True(imported.IsAccepted);
        Assert.Equal("STALE_VERSION", Assert.Single((await rival).Faults).Code);
        Assert.Equal(drawing.Name, (await PartAsync(drawing)).Name);
    }

    [Fact]
    public async Task an_import_is_counted_as_one_command()
    {
        var meters = plant.Service<IMeterFactory>();
        List<string> counted = [];
        using var listener = new MeterListener();
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument.Name == "springqms.commands" && instrument.Meter.Scope == meters)
            {
                listener.EnableMeasurementEvents(instrument);
            }
        };
        listener.SetMeasurementEventCallback<long>((_, _, tags, _) => counted.Add($"{tags[0].Value} {tags[1].Value}"));
        listener.Start();

        await ImportAsync(RegisterOf(Valve.Renumbered(), Valve.Renumbered()));

        Assert.Equal(["ImportRegister ACCEPTED"], counted);
    }

    [Fact]
    public async Task only_a_technologist_imports_drawings() =>
        Assert.Equal(
            "FORBIDDEN",
            Assert.Single((await ImportAsync(RegisterOf(Valve.Renumbered()), actor: Inspector)).Faults).Code
        );

    [Theory]
    [InlineData(SheetFormat.Csv)]
    [InlineData(SheetFormat.Xlsx)]
    public async Task the_exported_register_imports_again_unchanged(SheetFormat format)
    {
        await Task.WhenAll(Names.Select(name => plant.SubmitAsync(Load(name))));

        var export = (
            await plant.ReadAsync(session =>
                session.ExportAsync(new(ExportedList.Register, format, Language.Ru), Cancellation)
            )
        ).OrThrow();

        var preview = await PreviewAsync(new(export.FileName, export.Content));
        Assert.True(preview.Rows.Count >= Names.Count());
        Assert.All(preview.Rows, row => Assert.Equal(RowAction.Unchanged, row.Action));
    }

    [Fact]
    public async Task a_sheet_in_newtons_is_judged_in_the_drawings_units_once_and_exported()
    {
        // The limits are 38.9 mm and 40.59 kgf; 402.07265 N is 41 kgf.
        var lot = await plant.LotAsync();
        var file = new SheetFile("lot.csv", Encoding.UTF8.GetBytes("Образец;De;P2, Н\n1;38,9;370\n2;38,5;402,07265"));
        Task<Result<ImportedInspection>> Inspect() =>
            plant.ReadAsync(session =>
                plant.Service<Commands>().ImportInspectionAsync(session, lot.Number, file, Inspector, Cancellation)
            );

        var (first, second) = ((await Inspect()).OrThrow(), (await Inspect()).OrThrow());
        var export = await plant.ReadAsync(session =>
            session.ExportAsync(
                new(ExportedList.Measurements, SheetFormat.Csv, Language.En, Lot: lot.Number),
                Cancellation
            )
        );

        var sitting = Assert.Single(second.Lot.Sittings);
        Assert.Equal((LotStatus.Held, false, true), (first.Lot.Status, first.IsRepeat, second.IsRepeat));
        Assert.Equal(("lot.csv", "force2"), (sitting.Stamp.File.Name, Assert.Single(sitting.Failed)));
        Assert.Contains(
            ";Force (working);2;41;kgf;37,76;34,93;40,59;0,41;",
            Encoding.UTF8.GetString(export.OrThrow().Content)
        );
    }

    private static SheetFile RegisterOf(params Drawing[] drawings) =>
        new(@"C:\Чертежи\цех 4.csv", RegisterExport.Write(drawings, SheetFormat.Csv, Language.En).Content);

    private Task<Part> PartAsync(Drawing drawing) => plant.LoadAsync<Part>(Part.IdOf(drawing.PartNumber));

    private Task<List<string>> EventsAsync() => Sql.RunAsync(plant.Database, "select count(*) from mt_events");

    private async Task<RegisterPreview> PreviewAsync(SheetFile file) =>
        (await plant.ReadAsync(session => session.PreviewRegisterAsync(file, Cancellation))).OrThrow();

    private Task<Result<ImportedRegister>> ImportAsync(
        SheetFile file,
        ImportOptions options = null,
        Func<ImportProgress, ValueTask> progress = null,
        Actor actor = null
    ) =>
        plant.ReadAsync(session =>
            plant
                .Service<Commands>()
                .ImportRegisterAsync(session, file, options ?? new(), actor ?? Technologist, progress, Cancellation)
        );
}
