using Marten;
using Microsoft.Extensions.DependencyInjection;
using SpringQms.Quality.Reacting;

namespace SpringQms.Quality.Mail;

public static class MailServices
{
    /// <param name="settings">Without them nothing listens to events, so no letter is written.</param>
    public static IServiceCollection AddMail(this IServiceCollection services, MailSettings? settings)
    {
        services.AddSingleton<Postbox>();
        services.AddSingleton(provider => new MailLog(
            provider.GetRequiredService<IDocumentStore>(),
            provider.GetRequiredService<Postbox>(),
            settings
        ));
        if (settings is null)
        {
            return services;
        }

        services.AddSingleton(settings).AddSingleton<IEventListener, MailListener>();
        return services.AddSingleton(provider => new MailRound(
            provider.GetRequiredService<IDocumentStore>(),
            provider.GetRequiredService<Postbox>(),
            provider.GetRequiredService<TimeProvider>()
        ));
    }
}
