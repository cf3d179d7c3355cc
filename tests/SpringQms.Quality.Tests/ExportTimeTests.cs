using System.Text;
using SpringQms.Calculations;
using SpringQms.Documents.Exports;
using SpringQms.Documents.Machines;
using SpringQms.Documents.Measurements;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Tests;

/// <summary>It is just after midnight on New Year's Day in the plant, and still the old year in UTC.</summary>
public class ExportTimeTests(Plant plant) : IClassFixture<Plant>
{
    private static readonly DateTimeOffset Midnight = new(2041, 1, 1, 0, 0, 0, TimeSpan.FromHours(3));

    [Fact]
    public async Task lists_give_the_plants_time_beside_utc()
    {
        var lot = await InspectedLotAsync();
        await plant.DoAsync(Inspector, new RaiseNonconformance("Rust.", lot.Number));
        (ExportedList List, string Heading)[] columns =
        [
            (ExportedList.Parts, "Changed"),
            (ExportedList.Lots, "Opened"),
            (ExportedList.Reports, "Raised"),
            (ExportedList.Measurements, "Measured"),
        ];

        foreach (var (list, heading) in columns)
        {
            var row = await FirstRowAsync(list, lot);

            var utc = row[$"{heading} (UTC)"];
            Assert.StartsWith("2040-12-31 21:", utc);
            Assert.Equal($"2041-01-01 00:{utc[^5..]}+03:00", row[$"{heading} (plant's time)"]);
        }

        Assert.Equal("", (await FirstRowAsync(ExportedList.Lots, lot))["Released (plant's time)"]);
        Assert.Equal("", (await FirstRowAsync(ExportedList.Reports, lot))["Closed (plant's time)"]);
    }

    [Fact]
    public async Task a_qdas_file_names_the_zone_and_reads_back_in_the_plants_time()
    {
        var lot = await InspectedLotAsync();
        var part = await plant.LoadAsync<Part>(lot.PartId);

        var export = await plant.ReadAsync(session =>
            session.ExportQdasAsync(null, lot.Number, QdasPart.Dfq, Cancellation)
        );

        var content = export.OrThrow().Content;
        var sheet = MeasurementSheet.Read(new("a.dfq", content), part.Verification, new(part.Number)).OrThrow();
        var origin = sheet.Readings[0].Origins[0];
        var inspected = lot.Updated.At;
        Assert.Contains("\r\nK1900/1 Time zone: Europe/Moscow\r\n", Encoding.UTF8.GetString(content));
        Assert.Equal((new(2041, 1, 1), new(0, inspected.Minute, inspected.Second)), (origin.On.Value, origin.At.Value));
    }

    private async Task<Lot> InspectedLotAsync()
    {
        plant.Clock.Shift = Midnight - DateTimeOffset.UtcNow;
        await plant.TryAsync(Approver, new DescribePlant("The plant is in Moscow.", TimeZone: "Europe/Moscow"));
        return await plant.InspectAsync(await plant.LotAsync(), Read("force2", 37.8));
    }

    private async Task<Dictionary<string, string>> FirstRowAsync(ExportedList list, Lot lot)
    {
        var export = await plant.ReadAsync(session =>
            session.ExportAsync(new(list, SheetFormat.Csv, Language.En, Lot: lot.Number), Cancellation)
        );
        var lines = Encoding.UTF8.GetString(export.OrThrow().Content).Split("\r\n");
        return lines[0].Split(';').Zip(lines[1].Split(';')).ToDictionary();
    }
}
