using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Routes;

/// <summary>
/// A route is approved by someone who had no hand in it, for the card in force, once every operation has its equipment,
/// every setting a limit, and baking its longest wait.
/// </summary>
public static class RouteApprovalRule
{
    public static IReadOnlyList<Fault> Obstacles(ProcessRoute? route, int? cardRevision, Actor signer) =>
        [
            .. ControlledDocuments.ObstaclesToApproval(route, signer),
            .. OfAnotherCard(route?.Pending?.Draft, cardRevision),
            .. route?.Pending is { } pending ? OpenQuestions(pending.Draft) : [],
        ];

    /// <summary>Settings that were proven on one revision say nothing of the next.</summary>
    public static IEnumerable<Fault> OfAnotherCard(RouteDrafted? route, int? cardRevision)
    {
        if (route is not null && cardRevision is not null && route.CardRevision != cardRevision)
        {
            var cause = Translate(
                $"The route was made for revision {route.CardRevision} of the part, "
                    + $"and revision {cardRevision} is in force. A technologist must revise the route."
            );
            yield return Refusals.OutOfOrder(cause);
        }
    }

    /// <summary>Whether a draft lacks nothing but a signature.</summary>
    internal static bool IsReady(RouteDrafted draft, int cardRevision) =>
        !OfAnotherCard(draft, cardRevision).Concat(OpenQuestions(draft)).Any();

    public static IEnumerable<Fault> OpenQuestions(RouteDrafted route)
    {
        foreach (var operation in route.Operations.Where(operation => operation.IsRecorded))
        {
            List<Text> open = operation.Equipment is null ? [Translate("the equipment")] : [];
            var unlimited = operation.Settings.Where(setting => setting.IsOpen);
            open.AddRange(unlimited.Select(setting => Translate($"the limits of “{setting.Name}”")));
            if (operation.LacksLongestWait)
            {
                open.Add(Translate("the longest wait after the previous operation"));
            }

            if (open.Count > 0)
            {
                var cause = Translate($"{operation.Name} still lacks {Text.Join("; ", open)}.");
                yield return new(InputCodes.Required, null, cause);
            }
        }
    }
}
