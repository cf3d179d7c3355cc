using System.Text.Json.Serialization;
using Marten;

namespace SpringQms.Quality.Settings;

/// <summary>The stricter rules that a plant may switch on. Each is off by default.</summary>
public sealed record PlantRules
{
    /// <summary>Whether approveCard demands a reason for an UNPROVEN card. The pages always do.</summary>
    public bool ReasonForUnproven { get; init; }

    /// <summary>Whether issueToken demands the password. The pages always do.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool PasswordForTokens { get; init; }

    /// <summary>Whether a lot opens only on wire that has been accepted.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool WireAcceptedFirst { get; init; }

    /// <summary>Whether an operation on equipment that the route does not name raises a report.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool RouteEquipmentOnly { get; init; }

    /// <summary>Whether a lot's first operation is recorded only after its first-off springs (OST 4.15).</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool FirstOffBeforeCoiling { get; init; }

    /// <summary>Whether a drawing's untied requirement stops the approval of a plan and new lots.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool RequirementsTiedToPlan { get; init; }

    /// <summary>Whether the first day is over, so that no more lots are carried over from earlier documents.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool FirstDayIsOver { get; init; }
}

/// <summary>The plant's settings.</summary>
/// <param name="Id">The key of their stream.</param>
/// <param name="Rules">The stricter rules.</param>
/// <param name="Updated">The stamp of their last change; its version is 0 if there has been none.</param>
public sealed record PlantSettings(string Id, PlantRules Rules, Stamp Updated) : IFolded<PlantSettings>, IRecord
{
    public const string Key = "settings/plant";

    public static PlantSettings Untouched { get; } = new(Key, new(), Stamp.None with { Stream = Key });

    /// <summary>The plant's name, address, zone and logo; null until any is given.</summary>
    public PlantDetails? Details { get; init; }

    public static PlantSettings? Fold(PlantSettings? state, Entry entry) =>
        entry switch
        {
            SettingsChanged changed => (state ?? Untouched) with { Rules = changed.Rules, Updated = entry.Stamp },
            PlantDescribed described => (state ?? Untouched) with
            {
                Details = described.Details,
                Updated = entry.Stamp,
            },
            _ => state,
        };
}

/// <summary>An event of the settings' stream.</summary>
public abstract record SettingsEntry : Entry;

/// <summary>The plant's settings were changed.</summary>
/// <param name="Rules">All the rules from then on.</param>
/// <param name="Reason">Why.</param>
[StoredAs("SettingsChanged")]
public sealed record SettingsChanged(PlantRules Rules, string Reason) : SettingsEntry;

public static class SettingsQueries
{
    /// <summary>The settings for a command's decision, which are read from the events and not from their row.</summary>
    internal static async Task<PlantSettings> LoadSettingsAsync(this UnitOfWork work)
    {
        var changes = await work.Session.ReadStreamAsync(PlantSettings.Key, work.Cancellation);
        return changes.Fold<PlantSettings>() ?? PlantSettings.Untouched;
    }

    internal static async Task<PlantCalendar> LoadCalendarAsync(this UnitOfWork work) =>
        new((await work.LoadSettingsAsync()).Details ?? new(), work.Now);

    public static async Task<PlantSettings> PlantSettingsAsync(
        this IQuerySession session,
        CancellationToken cancellation
    ) => await session.LoadAsync<PlantSettings>(PlantSettings.Key, cancellation) ?? PlantSettings.Untouched;
}
