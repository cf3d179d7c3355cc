using System.Text;
using SpringQms.Documents.Drawings;

namespace SpringQms.Documents.Tests;

public class DrawingJsonTests
{
    private static readonly string ValveJson = File.ReadAllText(PathOf("valve-spring"));

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void a_file_with_a_byte_order_mark_and_windows_line_ends_reads_the_same(string name)
    {
        var encoding = Encoding.GetEncoding(name);

        var read = DrawingJson
            .Read([.. encoding.GetPreamble(), .. encoding.GetBytes(ValveJson.Replace("\n", "\r\n"))])
            .OrThrow();

        Assert.Equal(Valve, Assert.Single(read).Drawing.OrThrow());
    }

    [Fact]
    public void an_array_keeps_its_good_drawings_and_places_the_bad_one()
    {
        var read = DrawingJson.Read(Encoding.UTF8.GetBytes($"[{ValveJson}, 7, {ValveJson}]")).OrThrow();

        Assert.Equal([true, false, true], read.Select(filed => filed.Drawing.IsAccepted));
        Assert.Equal("drawing 2", read[1].Place.En);
    }

    [Fact]
    public void faults_of_shape_and_of_meaning_come_together()
    {
        var json = ValveJson
            .Replace("\"KGF\"", "\"KGF, NEWTON\"")
            .Replace("\"freeLength\": \"64*\"", "\"freeLenght\": 64")
            .Replace("\"activeCoils\": 6", "\"activeCoils\": 6, \"activeCoils\": 7")
            .Replace("\"groundCoils\": 1.5", "\"groundCoils\": [1.5]")
            .Replace("8000", "1e999");

        var faults = Assert.Single(DrawingJson.Read(Encoding.UTF8.GetBytes(json)).OrThrow()).Drawing.Faults;

        Assert.Equal(
            [
                "UNREADABLE units",
                "UNKNOWN_FIELD spring.compression.freeLenght",
                "DUPLICATE spring.compression.activeCoils",
                "UNREADABLE spring.compression.groundCoils",
                "OUT_OF_RANGE material.shearModulus",
                "REQUIRED spring.compression.freeLength",
            ],
            faults.Select(fault => $"{fault.Code} {fault.Field}")
        );
    }

    [Theory]
    [InlineData("", "not valid JSON")]
    [InlineData("{\n\n\"a\": }", "line 3")]
    [InlineData("[]", "no drawing")]
    [InlineData("{\"\\ud800\": 1}", "surrogate")]
    public void a_broken_file_is_refused_with_its_cause(string json, string cause) =>
        Assert.Contains(cause, Assert.Single(DrawingJson.Read(Encoding.UTF8.GetBytes(json)).Faults).Message.En);

    [Fact]
    public void windows_1251_is_read_and_another_code_page_is_not_misread()
    {
        static byte[] In(int page) => CodePagesEncodingProvider.Instance.GetEncoding(page).GetBytes(ValveJson);

        Assert.Equal(
            Valve.Material.Designation,
            DrawingJson.Read(In(1251)).OrThrow()[0].Drawing.OrThrow().Material.Designation
        );
        Assert.Contains("UTF-8", Assert.Single(DrawingJson.Read(In(866)).Faults).Message.En);
    }
}
