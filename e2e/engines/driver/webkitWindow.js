// A WebKitGTK window for WebKitWebDriver to drive, run by gjs. WebKit's own MiniBrowser will not do: under automation it
// is always private, so nothing outlasts a restart, and it asks where to put each download.
import GLib from 'gi://GLib';
import Gtk from 'gi://Gtk?version=3.0';
import WebKit from 'gi://WebKit2?version=4.1';
import { programArgs } from 'system';

const { profile, downloads, isPrivate, width, height } = JSON.parse(programArgs[0]);

Gtk.init(null);
const storage = isPrivate
  ? WebKit.WebsiteDataManager.new_ephemeral()
  : new WebKit.WebsiteDataManager({ baseDataDirectory: `${profile}/data`, baseCacheDirectory: `${profile}/cache` });
storage.set_network_proxy_settings(WebKit.NetworkProxyMode.NO_PROXY, null);

const context = new WebKit.WebContext({ websiteDataManager: storage });
context.set_automation_allowed(true);
context.connect('download-started', (_, download) =>
  download.connect('decide-destination', (_, name) => {
    download.set_destination(GLib.filename_to_uri(`${downloads}/${name}`, null));
    return true;
  }),
);

const view = new WebKit.WebView({ webContext: context, isControlledByAutomation: true });
view.connect('close', () => Gtk.main_quit());

context.connect('automation-started', (_, session) => {
  const about = new WebKit.ApplicationInfo();
  about.set_name('WebKitGTK');
  about.set_version(WebKit.get_major_version(), WebKit.get_minor_version(), WebKit.get_micro_version());
  session.set_application_info(about);
  session.connect('create-web-view', () => view);
});

const window = new Gtk.Window({ defaultWidth: width, defaultHeight: height, child: view });
window.show_all();
view.grab_focus();
Gtk.main();
