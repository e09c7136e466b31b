declare namespace App {
  interface PageState {
    /** The name of the replay whose slides are open over the page. */
    slidesOf?: string;
  }
}

/** The size of Python's files together, for the progress bar. */
declare const PYTHON_BYTES: number;

declare const SITE_LANGUAGES: import('$lib/messages/language').SiteLanguage[];

/** A module and all that it imports, as the text of one script. */
declare module '*?bundled' {
  const script: string;
  export default script;
}
