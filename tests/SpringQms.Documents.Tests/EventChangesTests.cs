using SpringQms.Calculations;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Records;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;
using SpringQms.Quality.Users;

namespace SpringQms.Documents.Tests;

public class EventChangesTests
{
    [Fact]
    public void a_changed_user_shows_only_what_differs_from_the_latest_earlier_event() =>
        Assert.Equal(
            ["Roles: Inspector → Inspector, Auditor", "Enabled: Yes → No"],
            ChangesOfLast(
                Language.En,
                new UserCreated("otk", "Inspector", [Role.Inspector]),
                new UserChanged("Senior inspector", [Role.Inspector], IsEnabled: true),
                new PasswordChanged(),
                new UserChanged("Senior inspector", [Role.Auditor, Role.Inspector], IsEnabled: false)
            )
        );

    [Fact]
    public void a_revised_drawing_shows_the_boxes_that_changed()
    {
        var revised = new DrawingRevised(2, Valve with { Name = "Пружина" }, "Renamed.", null);
        var first = new DrawingSubmitted(Valve with { Name = "Spring" }, null);

        Assert.Equal(["Наименование: Spring → Пружина"], ChangesOfLast(Language.Ru, first, revised));
        Assert.Empty(ChangesOfLast(Language.Ru, first));
    }

    [Fact]
    public void the_first_change_of_the_rules_is_compared_with_rules_that_are_all_off() =>
        Assert.EndsWith(
            ": No → Yes",
            Assert.Single(ChangesOfLast(Language.En, new SettingsChanged(new() { WireAcceptedFirst = true }, "Why.")))
        );

    [Fact]
    public void a_value_that_is_taken_away_is_shown() =>
        Assert.Equal(
            ["Description: Bay 2 → ", "Out of use: No → Yes"],
            ChangesOfLast(
                Language.En,
                new EquipmentRegistered("F-1", new(default, [], "Bay 2")),
                new EquipmentAmended(new(default, []), IsRetired: true, "Sold.")
            )
        );

    [Fact]
    public void a_corrected_trial_is_compared_with_the_same_trial() =>
        Assert.Equal(
            ["Wire lot: W-1 → W-3"],
            ChangesOfLast(
                Language.En,
                new TrialAmended(1, 1, "W-1", null, "Why."),
                new TrialAmended(2, 1, "W-2", "A520", "Why."),
                new TrialAmended(1, 1, "W-3", null, "Why.")
            )
        );

    [Fact]
    public void no_stored_event_differs_from_a_copy_of_itself() =>
        Assert.All(RecordWordsTests.Stored, entry =>
            Assert.Empty(EventChanges.Of(entry, [entry with { Stamp = entry.Stamp with { Version = 0 } }]))
        );

    [Theory]
    [InlineData("system", "the program")]
    [InlineData("console", "command line")]
    [InlineData("otk", "otk")]
    public void only_a_user_is_named_as_a_person(string by, string author)
    {
        var held = new DoubtWithdrawn(1) { Stamp = new("lot/1", 2, default, by, "") };

        Assert.Equal(author, new CardWords(Language.En).AuthorOf(held));
    }

    private static IEnumerable<string> ChangesOfLast(Language language, params Entry[] entries)
    {
        var stream = entries
            .Select((entry, place) => entry with { Stamp = new("a/1", place + 1, default, "", "") })
            .ToList();
        return from change in EventChanges.Of(stream[^1], stream)
            select $"{change.Name[language]}: {change.Before?[language]} → {change.After?[language]}";
    }
}
