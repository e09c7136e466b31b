declare namespace App {
  interface PageState {
    /** The name of the replay whose slides are open over the page. */
    slidesOf?: string;
  }
}
