using Microsoft.Extensions.DependencyInjection;
using SpringQms.Quality.Reacting;
using SpringQms.Quality.Settings;
using Wolverine;
using Wolverine.Attributes;
using Wolverine.Runtime;
using Wolverine.Runtime.Handlers;

namespace SpringQms.Quality.Mail;

/// <summary>Asks for one attempt at a letter. It may wait across an upgrade, so its name never changes.</summary>
[MessageIdentity("send-letter")]
internal sealed record SendLetter(string LetterId, int Turn);

/// <summary>
/// Makes one attempt, and stores what came of it with the message for the next. The letter is locked meanwhile, so a
/// second server that gets the same message waits, and then finds nothing to do.
/// </summary>
internal sealed class SendLetterHandler : MessageHandler<SendLetter>
{
    /// <summary>Letters have a queue of their own, so a mail server that hangs holds up nothing else.</summary>
    public static void Register(WolverineOptions options)
    {
        options.AddMessageHandler(new SendLetterHandler());
        options.PublishMessage<SendLetter>().ToLocalQueue("mail").MaximumParallelMessages(2);
    }

    protected override async Task HandleAsync(
        SendLetter message,
        MessageContext context,
        CancellationToken cancellation
    )
    {
        // If mail has been switched off, the letter waits until MailRound finds it.
        var services = context.Runtime.Services;
        if (services.GetService<MailSettings>() is not { } settings)
        {
            return;
        }

        try
        {
            await SendAsync(message, services.GetRequiredService<Postbox>(), settings, cancellation);
        }
        catch (Exception error)
        {
            throw new ReactionException(error);
        }
    }

    private static async Task SendAsync(
        SendLetter message,
        Postbox postbox,
        MailSettings settings,
        CancellationToken cancellation
    )
    {
        await postbox.CloseAsync(message.LetterId, cancellation);
        await using var work = postbox.BeginWork(cancellation);
        var letter = await Postbox.TakeAsync(work, message.LetterId);
        if (letter is not { State: LetterState.Sending } || letter.Turn != message.Turn)
        {
            return;
        }

        var user = await work.Session.LoadAsync<User>(letter.UserId, cancellation);
        if (user is not { IsEnabled: true, Mail.Address: not null })
        {
            work.Session.Delete(letter);
            await work.CommitAsync();
            return;
        }

        var plant = (await work.Session.PlantSettingsAsync(cancellation)).Details ?? new();
        using var mail = LetterText.Compose(letter, user, plant, settings);
        var tried = letter.After(await Smtp.TrySendAsync(mail, settings, cancellation), work.Now);
        if (tried.State == LetterState.Sending)
        {
            await postbox.ScheduleAsync(work, tried);
        }
        else
        {
            work.Session.Store(tried);
        }

        await work.CommitAsync();
    }
}
