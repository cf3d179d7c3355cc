using System.Globalization;
using SpringQms.Calculations;
using SpringQms.Documents.Fields;
using SpringQms.Quality.Settings;

namespace SpringQms.Server.Settings;

/// <summary>The time zones to choose from: first those of places where Russian is read, by their names in it.</summary>
internal static class TimeZoneChoices
{
    private static readonly Dictionary<string, Text> Named = new()
    {
        ["Europe/Kaliningrad"] = Translate("Kaliningrad", context: "time zone"),
        ["Europe/Moscow"] = Translate("Moscow", context: "time zone"),
        ["Europe/Minsk"] = Translate("Minsk", context: "time zone"),
        ["Europe/Samara"] = Translate("Samara", context: "time zone"),
        ["Asia/Baku"] = Translate("Baku", context: "time zone"),
        ["Asia/Yerevan"] = Translate("Yerevan", context: "time zone"),
        ["Asia/Yekaterinburg"] = Translate("Yekaterinburg", context: "time zone"),
        ["Asia/Almaty"] = Translate("Almaty", context: "time zone"),
        ["Asia/Tashkent"] = Translate("Tashkent", context: "time zone"),
        ["Asia/Dushanbe"] = Translate("Dushanbe", context: "time zone"),
        ["Asia/Omsk"] = Translate("Omsk", context: "time zone"),
        ["Asia/Bishkek"] = Translate("Bishkek", context: "time zone"),
        ["Asia/Novosibirsk"] = Translate("Novosibirsk", context: "time zone"),
        ["Asia/Krasnoyarsk"] = Translate("Krasnoyarsk", context: "time zone"),
        ["Asia/Irkutsk"] = Translate("Irkutsk", context: "time zone"),
        ["Asia/Yakutsk"] = Translate("Yakutsk", context: "time zone"),
        ["Asia/Vladivostok"] = Translate("Vladivostok", context: "time zone"),
        ["Asia/Magadan"] = Translate("Magadan", context: "time zone"),
        ["Asia/Kamchatka"] = Translate("Kamchatka", context: "time zone"),
    };

    /// <summary>Each is labelled with its offset at this moment, which serves where its city is not listed.</summary>
    public static IEnumerable<Choice> At(DateTimeOffset now) =>
        from id in Named.Keys.Union(PlantDetails.TimeZones)
        let local = new PlantDetails(TimeZone: id).Local(now)
        let place = Named.GetValueOrDefault(id) ?? Text.Untranslated(id)
        let offset = $"UTC{local.ToString("zzz", CultureInfo.InvariantCulture)}"
        orderby Named.ContainsKey(id) descending, local.Offset
        select new Choice(id, new($"{offset} {place.En}", $"{offset} {place.Ru}"));
}
