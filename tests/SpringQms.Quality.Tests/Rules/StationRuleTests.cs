using SpringQms.Quality.Equipment;
using SpringQms.Quality.Overview;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Stations;

namespace SpringQms.Quality.Tests.Rules;

public class StationRuleTests
{
    private static readonly RouteOperation Tempering = new(20, OperationKind.Tempering, "Furnace 1", [])
    {
        OtherEquipment = ["Furnace 2"],
    };

    // The number is П-17/а.b in every case. Only on a Mac does Caps Lock leave a capital as it is.
    [Theory]
    [InlineData("https://qms.plant:8443/lot?number=%D0%9F-17%2F%D0%B0.b")]
    [InlineData("http://10.0.0.5/behind/a/proxy/lot?tab=1&number=%D0%9F-17%2F%D0%B0.b&lang=ru\r\n")]
    [InlineData("HTTP://QMS/LOT?NUMBER=%d0%9f-17%2f%d0%b0.B")]
    [InlineData("реезыЖ..йьыюздфтеЖ8443.дще,тгьиук=%В0%9А-17%2А%В0%И0юи")]
    [InlineData("РЕЕЗж..ЙЬЫ.ДЩЕ,ТГЬИУК=%в0%9а-17%2а%в0%и0ЮИ")]
    [InlineData("РЕЕЗЖ..ЙЬЫ.ДЩЕ,ТГЬИУК=%В0%9А-17%2А%В0%И0ЮИ")]
    public void a_traveller_is_read_under_either_layout_with_caps_lock_and_from_any_host(string arrived)
    {
        Assert.Equal(new(RecordKind.Lot, "П-17/а.b"), ScannedText.AddressIn(arrived));
    }

    [Theory]
    [InlineData("L-17")]
    [InlineData("http://qms/lot?number=")]
    [InlineData("http://qms/lot?number=%00")]
    [InlineData("http://qms/lots?partNumber=17")]
    [InlineData("http://qms/user?number=17")]
    public void other_text_is_no_label(string arrived)
    {
        Assert.Null(ScannedText.AddressIn(arrived));
    }

    [Theory]
    [InlineData("Р-17", "H-17")]
    [InlineData("З-17", "P-17")]
    [InlineData("77ю40ю119Ф", "77.40.119A")]
    [InlineData("Д-17.1", "L-17/1")]
    [InlineData("L-17.1", "L-17.1")]
    public void a_bare_barcode_has_its_layout_undone_before_letters_that_look_alike_are_folded(
        string arrived,
        string held
    )
    {
        Assert.Equal(held, ScannedText.NumbersIn(arrived)[0]);
    }

    [Fact]
    public void a_barcode_without_letters_may_be_of_either_layout()
    {
        Assert.Equal(["17.1", "17/1"], ScannedText.NumbersIn("17.1").Distinct());
    }

    [Theory]
    [InlineData("mandrelDiameter", 26.0, 26.0, 26.0, 26.0)]
    [InlineData("cycles", 3.0, 3.0, 5.0, 3.0)]
    [InlineData("cycles", null, 3.0, 5.0, null)]
    [InlineData("Program", null, 7.0, 7.0, 7.0)]
    [InlineData("Pressure, bar", 5.0, 4.0, 6.0, null)]
    [InlineData("totalCoils", 8.54, 8.49, 8.58, null)]
    [InlineData("celsius", 420.0, 410.0, 430.0, null)]
    [InlineData("celsius", 420.0, 420.0, 420.0, null)]
    public void only_a_tool_or_a_count_is_filled_in(
        string key,
        double? nominal,
        double lower,
        double upper,
        double? filled
    )
    {
        Assert.Equal(filled, new RouteSetting(key, nominal, lower, upper, SettingOrigin.Technologist).ValueToConfirm());
    }

    [Theory]
    [InlineData(null, null, "Furnace 1")]
    [InlineData("Furnace 2", null, "Furnace 2")]
    [InlineData("Furnace 3", EquipmentKind.Furnace, "Furnace 3")]
    [InlineData("Grinder", EquipmentKind.Grinder, "Furnace 1")]
    public void a_record_starts_with_the_stations_equipment_if_that_can_do_the_work(
        string here,
        EquipmentKind? registered,
        string recorded
    )
    {
        Assert.Equal(recorded, new Workplace(here).EquipmentFor(Tempering, registered));
    }
}
