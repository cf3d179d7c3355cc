using System.Text.Json.Serialization;
using JasperFx;
using SpringQms.Calculations.Drawings;

namespace SpringQms.Quality.Users;

/// <summary>A person or a program that signs in.</summary>
/// <param name="Id">The key of the user's stream.</param>
/// <param name="Name">The name to sign in with, which events carry.</param>
/// <param name="FullName">The name printed beside a signature.</param>
/// <param name="Roles">What the user may do.</param>
/// <param name="IsDemo">Whether all that the user records is marked as demonstration data.</param>
/// <param name="IsEnabled">Whether the user's password and tokens work.</param>
public sealed record User(
    string Id,
    string Name,
    string FullName,
    IReadOnlyList<Role> Roles,
    bool IsDemo,
    bool IsEnabled
) : IFolded<User>, IRecord, IRevisioned
{
    /// <summary>
    /// The identity provider and its id for the person, with a space between; null for a user with a password.
    /// </summary>
    public string? Identity { get; init; }

    /// <summary>The job title printed beside a signature.</summary>
    public string? JobTitle { get; init; }

    /// <summary>Where, how and when the user is told by mail; null if nothing has been entered.</summary>
    public MailChoices? Mail { get; init; }

    /// <summary>When the user's PIN for shared tablets was set; null if they have none.</summary>
    public DateTimeOffset? PinSetAt { get; init; }

    /// <summary>When the user's badge for shared tablets was issued; null if they have none.</summary>
    public DateTimeOffset? BadgeIssuedAt { get; init; }

    // Marten fills an IRevisioned from the row's version column, which the rows of earlier releases have too.
    /// <summary>The number of events in the user's stream. A change may name the version that its author saw.</summary>
    [JsonIgnore]
    public int Version { get; set; }

    /// <summary>Whether the user is an enabled operator, and so may change over on shared tablets.</summary>
    public bool MayUseTablets => IsEnabled && Roles.Contains(Role.Operator);

    public static string IdOf(string name) => $"user/{Identifier.Fold(name)}";

    public static User? Fold(User? state, Entry entry) =>
        Evolve(state, entry) is { } user ? user with { Version = entry.Stamp.Version } : null;

    private static User? Evolve(User? state, Entry entry) =>
        (state, entry) switch
        {
            (_, UserCreated created) => new(
                created.Stamp.Stream,
                created.Name,
                created.FullName,
                created.Roles,
                created.Stamp.IsDemo,
                IsEnabled: true
            )
            {
                JobTitle = created.JobTitle,
                Mail = created.Email is null ? null : MailChoices.Usual with { Address = created.Email },
            },
            ({ } user, UserChanged changed) => user with
            {
                FullName = changed.FullName,
                JobTitle = changed.JobTitle,
                Roles = changed.Roles,
                IsEnabled = changed.IsEnabled,
            },
            ({ } user, UserLinked linked) => user with { Identity = IdentityOf(linked.Issuer, linked.Subject) },
            ({ } user, MailChosen chosen) => user with { Mail = chosen.Choices },
            ({ } user, PinSet) => user with { PinSetAt = entry.Stamp.At },
            ({ } user, PinRemoved) => user with { PinSetAt = null },
            ({ } user, BadgeIssued) => user with { BadgeIssuedAt = entry.Stamp.At },
            ({ } user, BadgeRevoked) => user with { BadgeIssuedAt = null },
            _ => state,
        };

    internal static string IdentityOf(string issuer, string subject) => $"{issuer} {subject}";

    public static implicit operator Actor(User user) =>
        new(user.Name, user.FullName, user.Roles, user.IsDemo) { JobTitle = user.JobTitle };
}
