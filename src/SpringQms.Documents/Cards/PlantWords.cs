using Marten;
using SpringQms.Quality.Backups;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;
using SpringQms.Quality.Users;

namespace SpringQms.Documents.Cards;

/// <summary>Words that need the store: the plant's details and its users' full names.</summary>
public static class PlantWords
{
    public static async Task<CardWords> WordsAsync(
        this IQuerySession session,
        Language language,
        CancellationToken cancellation
    )
    {
        var users = await session.Query<User>().ToListAsync(cancellation);
        return new(language)
        {
            Plant = (await session.PlantSettingsAsync(cancellation)).Details ?? new(),
            FullNames = users.ToDictionary(user => user.Id, user => user.FullName),
        };
    }

    public static string AuthorOf(this CardWords words, Entry entry) =>
        entry switch
        {
            { Stamp.Tablet: { } tablet } => words.Translate($"{words.Signer(entry.Stamp.By)}, on tablet {tablet}"),
            { Stamp.By: "console" } => words.Translate("command line"),
            { Stamp.By: not "system" } => words.Signer(entry.Stamp.By),
            UserEntry => words.Translate("identity provider"),
            BackupTaken { RequestedBy: null } => words.Translate("schedule"),
            VerificationRun or ToleranceChecked or CoilingPlanned => words.Translate("calculation"),
            HeatTreatCorrected or LoadResultEvaluated => words.Translate("calculation"),
            _ => words.Translate("the program"),
        };

    public static string Person(this CardWords words, string account) =>
        words.FullNames.GetValueOrDefault(User.IdOf(account), account);

    /// <summary>
    /// The full name with the account, since two people may share a name. The name that was signed with is preferred to
    /// the user's present one.
    /// </summary>
    public static string Signer(this CardWords words, string account, string? signedAs = null)
    {
        var name = signedAs ?? words.Person(account);
        return name == account ? account : $"{name} ({account})";
    }

    /// <summary>The same, with the job title that the person had when they made the entry.</summary>
    public static string Signer(this CardWords words, Stamp stamp) => words.Signer(stamp, signedAs: null);

    internal static string Signer(this CardWords words, Stamp stamp, string? signedAs) =>
        WithJobTitle(words.Signer(stamp.By, signedAs), stamp.JobTitle);

    internal static string WithJobTitle(string person, string? jobTitle) =>
        jobTitle is null ? person : $"{person}, {jobTitle}";
}
