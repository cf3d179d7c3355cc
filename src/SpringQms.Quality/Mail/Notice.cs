using System.Globalization;

namespace SpringQms.Quality.Mail;

/// <summary>One thing that people are told of.</summary>
/// <param name="Key">The same whenever the same thing is noticed again, so that nobody is told of it twice.</param>
/// <param name="Headline">One sentence, which may be a letter's subject.</param>
/// <param name="Page">The path and query of the page that it is about.</param>
internal sealed record Notice(string Key, MailTopic Topic, Text Headline, string Page)
{
    /// <summary>What a person wrote about it, or what was found.</summary>
    public Text? Detail { get; init; }

    /// <summary>When it happened; null for a term that falls due.</summary>
    public DateTimeOffset? At { get; init; }

    /// <summary>Whether it is a letter's subject, whatever else the letter holds.</summary>
    public bool IsPressing { get; init; }

    /// <summary>Everyone who has one of these roles is told.</summary>
    public IReadOnlyList<Role> Roles { get; init; } = [];

    /// <summary>So is each user who has one of these names.</summary>
    public IReadOnlyList<string> People { get; init; } = [];

    /// <summary>The users whose own act or work it is. They are not told.</summary>
    public IReadOnlyList<string> Authors { get; init; } = [];

    public static string PageOf(string path, string number) => $"{path}?number={Uri.EscapeDataString(number)}";

    public static Text Day(DateOnly day) =>
        new(day.ToString("O", CultureInfo.InvariantCulture), day.ToString("dd.MM.yyyy", CultureInfo.InvariantCulture));

    public MailFrequency FrequencyFor(User user)
    {
        var isConcerned = Roles.Intersect(user.Roles).Any() || IsAmong(People);
        return isConcerned && !IsAmong(Authors) && user is { IsEnabled: true, Mail: { Address: not null } choices }
            ? choices.FrequencyOf(Topic)
            : MailFrequency.Never;

        bool IsAmong(IEnumerable<string> names) => names.Select(User.IdOf).Contains(user.Id);
    }
}
